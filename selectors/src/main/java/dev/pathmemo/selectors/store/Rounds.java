package dev.pathmemo.selectors.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Serves all subscribers that have no executor, in one round for each state and in the order in
 * which they came. So a parent can close its child before the child sees a state that lacks it.
 *
 * <p>A newcomer is greeted with the current state on its own thread, and the round of the next
 * state is put off until that call has ended. One that a listener subscribes is not greeted out of
 * turn: it joins the round of the current state instead.
 *
 * <p>The lock guards only whose turn it is. No user code runs under it.
 */
public final class Rounds<S extends @Nullable Object> extends Deliverer {
  private final Supplier<Version<S>> newest;
  private final List<Member> members = new ArrayList<>();
  private final List<Greeting> greetings = new ArrayList<>();

  /** Null until the first subscription, as it leads to all later states. */
  private @Nullable Version<S> round;

  private int turn;
  private boolean putOff;
  private boolean handsOver;
  private volatile long reached = Long.MAX_VALUE;

  private record Greeting(Thread thread, long state) {}

  private final class Member {
    final Consumer<S> selection;
    final Object listener;

    /** The number of the next state that it is to hear of. */
    long due;

    Member(Consumer<S> selection, Object listener) {
      this.selection = selection;
      this.listener = listener;
    }
  }

  public Rounds(
      Supplier<Version<S>> newest, Consumer<Throwable> errorHandler, List<Deliverer> registry) {
    super(Runnable::run, errorHandler, registry);
    this.newest = newest;
  }

  /** Adds a subscriber, and returns the step that removes it. */
  public <R extends @Nullable Object> Runnable add(
      Changes<S, R> changes, Consumer<? super R> listener) {
    Objects.requireNonNull(listener, "listener");
    Member member = new Member(state -> changes.offer(state, listener), listener);
    Version<S> first = join(member);
    if (first != null) {
      try {
        tell(member, first);
      } finally {
        if (endGreeting(first)) {
          wake();
        }
      }
    }
    return () -> remove(member);
  }

  /** One writer does not deliver for the others for ever: past its own turn, a waiting one does. */
  @Override
  boolean deliver() {
    long own = newest.get().number;
    for (Member member; (member = nextMember(own)) != null; ) {
      Version<S> version = Objects.requireNonNull(round);
      depth = version.depth;
      receiver = member.listener;
      tell(member, version);
    }
    receiver = "";
    return !handsOver;
  }

  @Override
  long reached() {
    return reached;
  }

  @Override
  boolean mayRunOn(Thread thread) {
    return true;
  }

  @Override
  synchronized List<Thread> busyThreads() {
    List<Thread> busy = new ArrayList<>(super.busyThreads());
    greetings.stream().filter(each -> each.state <= reached).forEach(each -> busy.add(each.thread));
    return busy;
  }

  private void tell(Member member, Version<S> version) {
    try {
      member.selection.accept(version.state);
    } catch (Throwable e) {
      errorHandler.accept(e);
    }
  }

  /** Returns the state to greet it with, or null if it must wait for its turn. */
  private synchronized @Nullable Version<S> join(Member member) {
    if (round == null) {
      // Before the state is read, so that every later update finds this.
      register();
      round = newest.get();
      reached = round.number;
    }
    Version<S> first = newest.get();
    boolean waits =
        isInListener() && members.stream().anyMatch(earlier -> earlier.due <= first.number);
    members.add(member);
    if (waits) {
      member.due = first.number;
      return null;
    }
    member.due = first.number + 1;
    greetings.add(new Greeting(Thread.currentThread(), first.number));
    return first;
  }

  private boolean isInListener() {
    Thread caller = Thread.currentThread();
    return caller.equals(running)
        || greetings.stream().anyMatch(greeting -> greeting.thread().equals(caller));
  }

  /** Returns whether a round is waiting to begin. */
  private synchronized boolean endGreeting(Version<S> first) {
    greetings.remove(new Greeting(Thread.currentThread(), first.number));
    return putOff;
  }

  private synchronized void remove(Member member) {
    int index = members.indexOf(member);
    if (index >= 0) {
      members.remove(index);
      if (index < turn) {
        turn--;
      }
    }
  }

  private synchronized @Nullable Member nextMember(long own) {
    do {
      Version<S> version = Objects.requireNonNull(round);
      while (turn < members.size()) {
        Member member = members.get(turn++);
        if (member.due <= version.number) {
          member.due = version.number + 1;
          return member;
        }
      }
      handsOver = version.number > own && waiters.get() > 0;
    } while (!handsOver && beginRound());
    return null;
  }

  private boolean beginRound() {
    Version<S> next = Objects.requireNonNull(round).next.get();
    putOff = next != null && greetings.stream().anyMatch(busy -> busy.state() < next.number);
    if (next == null || putOff) {
      return false;
    }
    round = next;
    reached = next.number;
    turn = 0;
    return true;
  }
}
