package beamvel.actors;

/** What the actors of one job share. */
record Workshop(Assignment<?> job, Threads threads, UnitShelf<?, ?> units, Tally tally) {
    static Workshop of(Assignment<?> job, Threads threads) {
        return new Workshop(
                job,
                threads,
                UnitShelf.of(job.method(), Supply.of(job.store()::panel)),
                new Tally(job.store().effort()));
    }
}
