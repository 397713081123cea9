package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.Holder;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A future that has its value holds nothing else. Any other may be waiting for code that holds
 * anything.
 */
final class FutureHolder implements Holder {
  @Override
  public @Nullable Object @Nullable [] parts(Object object) {
    CompletableFuture<?> future = (CompletableFuture<?>) object;
    return future.isDone() && !future.isCompletedExceptionally()
        ? new Object[] {future.join()}
        : null;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public Object replace(Object object, UnaryOperator<@Nullable Object> swap) {
    return CompletableFuture.completedFuture(swap.apply(((CompletableFuture<?>) object).join()));
  }
}
