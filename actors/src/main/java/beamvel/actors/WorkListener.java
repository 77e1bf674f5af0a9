package beamvel.actors;

import beamvel.messages.proto.Checkpoint;

/** Hears of work as soon as it is stored. Calls come from one thread at a time. */
public interface WorkListener {
    WorkListener NONE = new WorkListener() {
        @Override
        public void stacked(int done, int total) {}

        @Override
        public void committed(Checkpoint checkpoint) {}

        @Override
        public void retrying(String what) {}
    };

    void stacked(int done, int total);

    void committed(Checkpoint checkpoint);

    /** Something went wrong and is being done again. */
    void retrying(String what);

    /** Any other news, such as a worker that joins. */
    default void note(String text) {}
}
