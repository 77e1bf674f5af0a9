package beamvel.storage.legacy;

import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Component;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Value;
import beamvel.messages.proto.Values;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A stored record whose components are renamed, dropped and added on their way to the current format. */
record OldRecord(Struct struct) {
    Optional<Value> find(String name) {
        return Optional.ofNullable(RecordCodec.find(struct, name));
    }

    Value get(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("a stored record lacks its " + name));
    }

    <R> R decode(String name, Class<R> type) {
        return RecordCodec.decode(get(name).getRecord(), type);
    }

    OldRecord without(String name) {
        return new OldRecord(Struct.newBuilder()
                .addAllComponents(struct.getComponentsList().stream()
                        .filter(component -> !component.getName().equals(name))
                        .toList())
                .build());
    }

    OldRecord with(String name, Value value) {
        return new OldRecord(without(name).struct.toBuilder()
                .addComponents(Component.newBuilder().setName(name).setValue(value))
                .build());
    }

    OldRecord with(String name, Record value) {
        return with(name, valueOf(RecordCodec.encode(value)));
    }

    OldRecord renaming(String from, String to) {
        return without(from).with(to, get(from));
    }

    /** This record with one of its records changed. */
    OldRecord changing(String name, UnaryOperator<OldRecord> change) {
        return with(name, valueOf(change.apply(new OldRecord(get(name).getRecord())).struct));
    }

    static Value valueOf(Struct record) {
        return Value.newBuilder().setRecord(record).build();
    }

    static Value listOf(List<Struct> records) {
        return Value.newBuilder()
                .setList(Values.newBuilder()
                        .addAllValues(records.stream().map(OldRecord::valueOf).toList()))
                .build();
    }
}
