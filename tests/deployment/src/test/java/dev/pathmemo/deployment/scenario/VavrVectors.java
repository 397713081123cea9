package dev.pathmemo.deployment.scenario;

import dev.pathmemo.deployment.state.Order;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Reads records through a tuple, an option and a vector, and returns a vector of the state. */
public final class VavrVectors implements Scenario {
  @Override
  public void play() {
    Vector<Order> orders = Vector.fill(100, () -> new Order(true, 1, "a"));
    Scenario.<Tuple2<String, Option<Seq<Order>>>>show(
        "vectors",
        pair -> pair._2.get().foldLeft(0, (sum, order) -> sum + order.total()),
        Tuple.of("x", Option.some(orders)),
        Tuple.of("x", Option.some(orders.update(70, new Order(true, 1, "b")))),
        Tuple.of("x", Option.some(orders.update(70, new Order(true, 5, "b")))));
    Vector<Integer> first = Vector.of(1);
    Scenario.<Seq<Seq<Integer>>>show(
        "returned",
        all -> Option.some(all.get(0)),
        Vector.of(first, Vector.of(2)),
        Vector.of(first, Vector.of(3)),
        Vector.of(Vector.of(4), Vector.of(3)));
  }
}
