package beamvel.core.work;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A computation that has its result, waits for a pass over the data, or waits for a line search. Optimisers are written as plans: they
 * never block, so the same code runs inside an actor and in a {@link PlainLoop}.
 */
public sealed interface Plan<T> {
    static <T> Plan<T> done(T value) {
        return new Done<>(value);
    }

    static <T extends Record> Plan<T> ask(Pass<?, ?, T> pass) {
        return new Waiting<>(pass, Plan::done);
    }

    /** The best step that a search finds for an objective. */
    static Plan<StepSearch.Trial> search(StepSearch search, DoubleFunction<Plan<Double>> objective) {
        return new Searching<>(search, objective, Plan::done);
    }

    <R> Plan<R> then(Function<T, Plan<R>> next);

    /** The same plan, with a line search at its head spelt out as the passes of its trials. */
    default Plan<T> unrolled() {
        return this;
    }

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

    /** The results of so many plans, each begun when the one before has ended. */
    static <T> Plan<List<T>> each(int count, IntFunction<Plan<T>> item) {
        return repeat(
                List.<T>of(),
                results -> results.size() < count,
                results -> item.apply(results.size())
                        .map(next ->
                                Stream.concat(results.stream(), Stream.of(next)).toList()));
    }

    /** The result of a plan that needs no pass. */
    default T now() {
        if (unrolled() instanceof Done<T> done) {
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

    /** A plan that goes on once its search has settled. */
    record Searching<T>(
            StepSearch search, DoubleFunction<Plan<Double>> objective, Function<StepSearch.Trial, Plan<T>> rest)
            implements Plan<T> {
        @Override
        public <R> Plan<R> then(Function<T, Plan<R>> next) {
            return new Searching<>(search, objective, best -> rest.apply(best).then(next));
        }

        @Override
        public Plan<T> unrolled() {
            return repeat(
                            search,
                            open -> !open.isSettled(),
                            open -> objective.apply(open.proposal()).map(open::given))
                    .then(settled -> rest.apply(settled.best()))
                    .unrolled();
        }
    }
}
