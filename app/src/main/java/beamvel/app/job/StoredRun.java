package beamvel.app.job;

import beamvel.core.BadInputException;
import beamvel.core.work.Stage;
import beamvel.messages.proto.JobRecord;
import beamvel.seismic.Survey;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;

/** Opens the run in a folder for reading, also while its job runs. */
public final class StoredRun {
    /** What to do with a run of any method. */
    public interface Reader<R> {
        <M extends Record & Stage<?>> R read(JobKind<M> kind, RunView<M> run);
    }

    private StoredRun() {}

    /** Refuses a run whose input is gone or has changed. */
    public static <R> R read(RunFolder folder, Reader<R> reader) {
        JobRequest request = JobRequest.storedIn(folder, 1);
        return read(request.kind().variantFor(request), request, reader);
    }

    private static <M extends Record & Stage<?>, R> R read(JobKind<M> kind, JobRequest request, Reader<R> reader) {
        RunFolder folder = request.folder();
        try (RunStore store = RunStore.read(folder);
                Survey survey = Survey.open(request.inputs(), Inputs.readOptions(request.settings()))) {
            JobRecord job = store.job()
                    .orElseThrow(() -> new BadInputException(
                            folder.path() + ": this run has not begun its work.", "Resume it, or wait for it."));
            // Only the input is read again, so the files of the settings may have changed.
            JobIdentity.requireSame(
                    job.toBuilder()
                            .clearInputs()
                            .addAllInputs(JobIdentity.of(request).getInputsList())
                            .build(),
                    job,
                    folder);
            return reader.read(kind, RunView.of(kind.methodType(), survey, request.settings(), store, folder));
        }
    }
}
