package beamvel.core.work;

import beamvel.core.Line;

/** A line cut into runs of {@code size} neighbouring midpoints; the last may be shorter. */
public record GatherBlocks(Line line, int size) {
    public int count() {
        return (line.count() + size - 1) / size;
    }

    public int first(int block) {
        return block * size;
    }

    /** One past the block's last gather. */
    public int end(int block) {
        return Math.min(line.count(), first(block) + size);
    }

    public int blockOf(int gather) {
        return gather / size;
    }

    public String describe(int block) {
        return "CDP " + line.cdps()[first(block)] + " to " + line.cdps()[end(block) - 1];
    }
}
