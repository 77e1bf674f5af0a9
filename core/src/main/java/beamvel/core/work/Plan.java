package beamvel.core.work;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A computation that either has its result or waits for a pass over the data. Optimisers are written as plans: they
 * never block, so the same code runs inside an actor and in a {@link PlainLoop}.
 */
public sealed interface Plan<T> {
    static <T> Plan<T> done(T value) {
        return new Done<>(value);
    }

    static <T extends Record> Plan<T> ask(Pass<?, ?, T> pass) {
        return new Waiting<>(pass, Plan::done);
    }

    <R> Plan<R> then(Function<T, Plan<R>> next);

    default <R> Plan<R> map(Function<T, R> function) {
        return then(value -> done(function.apply(value)));
    }

    /** Applies {@code step} for as long as {@code more} holds. Steps that need no pass do not deepen the stack. */
    static <T> Plan<T> repeat(T start, Predicate<T> more, Function<T, Plan<T>> step) {
        T value = start;
        while (more.test(value)) {
            Plan<T> next = step.apply(value);
            if (!(next instanceof Done<T> done)) {
                return next.then(later -> repeat(later, more, step));
            }
            value = done.value();
        }
        return done(value);
    }

    /** The result of a plan that needs no pass. */
    default T now() {
        if (this instanceof Done<T> done) {
            return done.value();
        }
        throw new IllegalStateException("the plan waits for a pass");
    }

    /** A finished plan. */
    record Done<T>(T value) implements Plan<T> {
        @Override
        public <R> Plan<R> then(Function<T, Plan<R>> next) {
            return next.apply(value);
        }
    }

    /** A plan that goes on once it is given the total of its pass. */
    record Waiting<A extends Record, T>(Pass<?, ?, A> pass, Function<A, Plan<T>> rest) implements Plan<T> {
        @Override
        public <R> Plan<R> then(Function<T, Plan<R>> next) {
            return new Waiting<A, R>(pass, total -> rest.apply(total).then(next));
        }

        @SuppressWarnings("unchecked") // The caller made the total by running this plan's own pass.
        public Plan<T> resume(Record total) {
            return rest.apply((A) total);
        }
    }
}
