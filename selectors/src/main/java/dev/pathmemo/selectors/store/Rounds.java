package dev.pathmemo.selectors.store;

import dev.pathmemo.selectors.store.History.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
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
  private final History<S> history;
  private final List<Member> members = new ArrayList<>();
  private final List<Greeting> greetings = new ArrayList<>();

  /** Null until the first subscription, as it leads to all later states. */
  private @Nullable Link<S> round;

  private int turn;

  /** So many of the first members are known to have heard of the state with that number. */
  private int informed;

  private long informedOf;
  private boolean putOff;
  private boolean handsOver;

  private final class Greeting {
    final Thread thread = Thread.currentThread();
    final Version<S> version;

    /** Set by a plain assignment, which no lack of stack or memory can prevent. */
    volatile boolean isOver;

    Greeting(Version<S> version) {
      this.version = version;
    }
  }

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

  public Rounds(History<S> history, Consumer<Throwable> errorHandler, List<Deliverer> registry) {
    super(Runnable::run, errorHandler, registry);
    this.history = history;
  }

  /** Adds a subscriber, and returns the step that removes it. */
  public <R extends @Nullable Object> Runnable add(
      Changes<S, R> changes, Consumer<? super R> listener) {
    Objects.requireNonNull(listener, "listener");
    Member member = new Member(state -> changes.offer(state, listener), listener);
    Runnable removal = () -> remove(member);
    Greeting greeting = join(member);
    if (greeting != null) {
      try {
        member.selection.accept(greeting.version.state());
      } catch (Throwable e) {
        errorHandler.accept(e);
      } finally {
        greeting.isOver = true;
      }
      if (isRoundPutOff(greeting)) {
        serve();
      }
    }
    return removal;
  }

  @Override
  public void wake() {
    serve();
  }

  @Override
  boolean deliver(boolean once) {
    long own = history.newest().number();
    for (Member member; (member = nextMember(own)) != null; ) {
      Version<S> version = Objects.requireNonNull(round).version;
      lineage = version.lineage();
      receiver = member.listener;
      try {
        member.selection.accept(version.state());
      } catch (Throwable e) {
        report(e);
      }
    }
    receiver = "";
    return !handsOver;
  }

  @Override
  synchronized List<Thread> busyThreads() {
    List<Thread> busy = new ArrayList<>(super.busyThreads());
    greetings.stream().filter(this::holdsUpNextRound).forEach(each -> busy.add(each.thread));
    return busy;
  }

  /**
   * Returns null if it must wait for its turn. What can fail comes before the greeting is noted.
   */
  private synchronized @Nullable Greeting join(Member member) {
    if (round == null) {
      // Before the state is read, so that every later update finds this.
      register();
      round = history.lastLink();
      reach(round.version.number());
    }
    Greeting greeting = new Greeting(history.newest());
    long number = greeting.version.number();
    boolean waits = isInListener() && isAnyDue(number);
    member.due = waits ? number : number + 1;
    members.add(member);
    return !waits && greetings.add(greeting) ? greeting : null;
  }

  private boolean isAnyDue(long number) {
    informed = informedOf == number ? informed : 0;
    informedOf = number;
    while (informed < members.size() && members.get(informed).due > number) {
      informed++;
    }
    return informed < members.size();
  }

  private boolean isInListener() {
    Thread caller = Thread.currentThread();
    return caller.equals(running)
        || greetings.stream().anyMatch(each -> !each.isOver && each.thread.equals(caller));
  }

  private synchronized boolean isRoundPutOff(Greeting ended) {
    greetings.remove(ended);
    return putOff;
  }

  private synchronized void remove(Member member) {
    int index = members.indexOf(member);
    if (index >= 0) {
      members.remove(index);
      turn -= index < turn ? 1 : 0;
      informed -= index < informed ? 1 : 0;
    }
  }

  private synchronized @Nullable Member nextMember(long own) {
    do {
      long number = Objects.requireNonNull(round).version.number();
      while (turn < members.size()) {
        Member member = members.get(turn++);
        if (member.due <= number) {
          member.due = number + 1;
          return member;
        }
      }
      handsOver = isRelieved(own);
    } while (!handsOver && beginRound());
    return null;
  }

  private boolean beginRound() {
    Link<S> next = Objects.requireNonNull(round).next.get();
    putOff =
        next != null && !greetings.isEmpty() && greetings.stream().anyMatch(this::holdsUpNextRound);
    if (next == null || putOff) {
      return false;
    }
    round = next;
    turn = 0;
    reach(next.version.number());
    return true;
  }

  private boolean holdsUpNextRound(Greeting greeting) {
    return !greeting.isOver && greeting.version.number() <= reached();
  }
}
