package dev.pathmemo.deployment.loop.state;

import io.vavr.collection.Seq;
import java.util.List;

public record Desk(String title, List<Item> items, Seq<Integer> marks, Object extra, int clock) {
  public record Item(int id, int price) {}
}
