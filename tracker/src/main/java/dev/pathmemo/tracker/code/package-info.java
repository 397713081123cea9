/**
 * The verifier: proves that a function can learn nothing of the state but what hooks and stand-ins
 * record, and says where it cannot.
 *
 * <h2>What must be shown</h2>
 *
 * <p>A cached result is right if the function would take the same path on the new input. Hooks and
 * stand-ins record every read of a tracked object, with three gaps: its identity, which {@code ==}
 * and identity hashes show; its class, if it is a stand-in; and reads that pass no hook, by
 * reflection, through a field that is not private, or on another thread. An object that counts by
 * identity has no such gap, and neither has anything inside it, as the state is immutable. So it is
 * enough to find each tracked object that may meet one of the three, and to count it by identity or
 * give it out as it is.
 *
 * <h2>Why none is missed</h2>
 *
 * <p>This is a points-to analysis. Each variable is a cell of {@code Value}s, and the invariant is:
 * <em>every reference that may lead to a tracked object is stood for by a value that is not inert,
 * in the cell of each variable that it reaches, unless it has escaped</em>. It holds at the start,
 * where the input is the only such reference. Each way for a reference to move keeps it:
 *
 * <ul>
 *   <li>An instruction copies values from cell to cell ({@code Activation}, {@code Heap}). A store
 *       into anything that the run has not made is an escape.
 *   <li>A call ends, for each receiver, in code that is read, in a row of the table, or in an
 *       escape ({@code Call}). Escape is the default: it takes no rule to make a call unsafe, and
 *       an empty table is sound. A spent budget is an escape too.
 *   <li>A row promises that a method is parametric: it passes objects about only as its generic
 *       signature allows, apart from the effects that the row lists ({@code Flows}).
 *   <li>What escapes counts by identity, with all that it holds or comes to hold, and what it holds
 *       gets no stand-in. Whatever unknown code returns is therefore free of tracked objects that
 *       it could tell anything about. It is still unknown: to call it with state is an escape, and
 *       it may be the very object that state is compared with.
 * </ul>
 *
 * <p>A library's call with only inert operands cannot reach the state, so it is not read until
 * state meets its result. That keeps the analysis small, and lets plain values go anywhere for
 * free. The application's code is read whatever it is given: it may use {@code ==} on a string, or
 * fetch a constant that is in the state too, whose hooks cannot tell who is asking. So a constant
 * of a class that runs have met counts as a source of stand-ins.
 *
 * <h2>Why each receiver is known</h2>
 *
 * <p>An object that the function makes has the class that the code names. A constant is the real
 * object; where it can change, a run's end checks that it has not ({@code Assumption}). A part of
 * the state has one of the classes that runs have met, and a run meets every object that it tracks.
 * Those inside an original are searched for when state is passed to one, and if that search cannot
 * finish, the receiver is unknown. When a run learns of new code, the analysis goes on from there,
 * and the run is made again if it tracked anything too finely. An entry from an earlier run stays
 * right: it hits only for inputs with the classes and the originals that that run saw.
 *
 * <p>A library looks into a collection only through a parameter or a receiver of such a type, a
 * field, or one of Object's methods. Each is noted, so a class with no such use is known to be
 * asked for single keys or indexes alone. Some stand-ins record nothing else.
 *
 * <h2>What is left to the run</h2>
 *
 * <p>{@code equals} may be skipped for two references to one object. If both come from the input,
 * the usage asks that they still be one. If one comes from a constant, an original or unknown code,
 * the object counts by all its content. And a hand-written {@code equals} or {@code toString} is
 * asked again when a copy takes its object's place.
 *
 * <p>The argument rests on the preconditions in docs/limits.md. One of them is that generic types
 * tell the truth, since they are all that is known of a collection's elements.
 */
@NullMarked
package dev.pathmemo.tracker.code;

import org.jspecify.annotations.NullMarked;
