package beamvel.actors;

/** What the actors of one job share. */
record JobContext(Assignment<?> job, Threads threads, OpenStage<?, ?> units, EffortCounter effort) {
    static JobContext of(Assignment<?> job, Threads threads) {
        return new JobContext(
                job,
                threads,
                OpenStage.of(job.method(), Supply.of(job.store()::panel)),
                new EffortCounter(job.store().effort()));
    }
}
