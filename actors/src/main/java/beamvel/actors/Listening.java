package beamvel.actors;

import java.util.Optional;

/**
 * Where a job accepts workers.
 *
 * @param leastWorkers the work begins once this many have joined
 */
public record Listening(Endpoint address, Optional<ClusterKey> key, int leastWorkers) {
    public Listening {
        address.requireProtected(key);
    }
}
