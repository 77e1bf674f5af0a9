package beamvel.actors;

import beamvel.messages.proto.Effort;
import beamvel.messages.proto.WorkerShare;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts the time and each site's share of the work, on top of what earlier processes counted. */
final class EffortCounter {
    private final Effort.Builder effort;
    private final Map<String, WorkerShare.Builder> shares = new LinkedHashMap<>();

    EffortCounter(Effort earlier) {
        effort = earlier.toBuilder().clearWorkers();
        earlier.getWorkersList().forEach(share -> shares.put(share.getName(), share.toBuilder()));
        shareOf(LocalSite.NAME);
    }

    synchronized void joined(Site site) {
        shareOf(site.name()).setThreads(site.threads());
    }

    synchronized void counted(Site site, boolean panel) {
        WorkerShare.Builder share = shareOf(site.name());
        if (panel) {
            share.setPanels(share.getPanels() + 1);
        } else {
            share.setUnits(share.getUnits() + 1);
        }
    }

    synchronized void moved(Site site, long sent, long received) {
        WorkerShare.Builder share = shareOf(site.name());
        share.setBytesSent(share.getBytesSent() + sent).setBytesReceived(share.getBytesReceived() + received);
    }

    synchronized void stackedFor(double seconds) {
        effort.setStackingSeconds(effort.getStackingSeconds() + seconds);
    }

    synchronized Effort total() {
        Effort.Builder total = effort.build().toBuilder();
        shares.values().forEach(total::addWorkers);
        return total.build();
    }

    private WorkerShare.Builder shareOf(String name) {
        return shares.computeIfAbsent(name, unused -> WorkerShare.newBuilder().setName(name));
    }
}
