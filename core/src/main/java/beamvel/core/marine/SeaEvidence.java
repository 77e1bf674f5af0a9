package beamvel.core.marine;

import java.util.ArrayList;
import java.util.List;

/**
 * The signs of the sea on a level line without ground roll. No one of them will do: land crews use the same header bytes
 * for other things, and wet soil is as fast as water.
 *
 * @param told by the user
 * @param sounded the headers give water depths
 * @param towed the headers put an off-end spread below the surface
 * @param direct the direct wave has the speed of sound in water
 * @param guided so has the strongest train of high frequencies
 */
record SeaEvidence(boolean told, boolean sounded, boolean towed, boolean direct, boolean guided) {
    /**
     * @param raw whether the wavelet is causal, as a gun's is
     * @param floor whether the first reflection has the moveout of water
     */
    boolean holds(boolean raw, boolean floor) {
        if (told || (sounded && towed)) {
            return true;
        }
        return (sounded || towed) ? (direct || guided || floor) : ((direct || guided) && raw) || (direct && floor);
    }

    List<String> phrases(boolean floor) {
        List<String> phrases = new ArrayList<>();
        if (told) {
            phrases.add("the settings say so");
        }
        if (sounded || towed) {
            phrases.add(sounded ? "the headers give water depths" : "the headers give tow depths");
        }
        if (direct || guided) {
            phrases.add(
                    direct
                            ? "the direct wave has the speed of sound in water"
                            : "guided waves run at the speed of sound in water");
        }
        if (floor) {
            phrases.add("the first reflection has the moveout of water");
        }
        return List.copyOf(phrases);
    }
}
