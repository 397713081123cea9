package dev.pathmemo.deployment.loop;

import com.google.common.base.MoreObjects;
import dev.pathmemo.deployment.loop.state.Coupon;
import dev.pathmemo.deployment.loop.state.Desk;
import dev.pathmemo.deployment.loop.state.Desk.Item;
import dev.pathmemo.deployment.state.ImmutableProfile;
import dev.pathmemo.deployment.state.Profile;
import dev.pathmemo.incremental.Each;
import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.Selectors;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.function.Consumer;

/** Selectors that are made, and first run, on an event loop. Only unread parts change. */
public final class Screens {
  private Screens() {}

  public static void showAll(Consumer<String> out) {
    out.accept(
        show("library", Selectors.memoize(d -> MoreObjects.firstNonNull(d.title(), "none"))));
    out.accept(show("vavr", Selectors.memoize(d -> d.marks().get(0))));
    out.accept("view " + Each.of(Desk::items).map(item -> item.price()).toList().apply(desk(1)));
    out.accept(showCoupon());
    out.accept(
        show(
            "proxy",
            Selectors.memoize(Profile::name),
            ImmutableProfile.of("Ann", 1),
            ImmutableProfile.of("Ann", 2)));
  }

  public static String showCoupon() {
    return show("coupon", Selectors.memoize(d -> d.extra() instanceof Coupon c ? c.percent() : 0));
  }

  private static String show(String label, Selector<Desk, ?> selector) {
    return show(label, selector, desk(1), desk(2));
  }

  private static <S> String show(String label, Selector<S, ?> selector, S first, S second) {
    return label
        + " "
        + selector.apply(first)
        + " "
        + selector.apply(second)
        + " runs "
        + selector.stats().runs();
  }

  private static Desk desk(int clock) {
    return new Desk(
        "a", List.of(new Item(1, 10)), Vector.of(7, clock), new Coupon(5, clock), clock);
  }
}
