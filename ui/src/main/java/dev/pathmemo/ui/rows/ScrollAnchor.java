package dev.pathmemo.ui.rows;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says how to scroll after a change.
 *
 * @param place counts the rows that were in view, from zero
 * @param newIndex the row to draw at that place
 */
public record ScrollAnchor(int place, int newIndex) {
  /**
   * Holds on to what the user is looking at. A row that moves away alone is not followed.
   *
   * @param inView the indexes of the rows in view, from the top down
   * @param isAtTop whether nothing is scrolled away. It then stays so, to show what arrives.
   * @param lead the row that was selected last, or -1
   * @return null to stay at the top
   */
  public static @Nullable ScrollAnchor choose(
      Transition<?> transition, int[] inView, boolean isAtTop, int lead) {
    int[] remaining =
        IntStream.range(0, inView.length).filter(i -> transition.follow(inView[i]) >= 0).toArray();
    if (remaining.length == 0) {
      return isAtTop || inView.length == 0
          ? null
          : new ScrollAnchor(0, transition.followOrNear(inView[0]));
    }
    int[] staying = IntStream.of(remaining).filter(i -> !transition.leaves(inView[i])).toArray();
    boolean isReordered =
        2 * staying.length < remaining.length
            || transition.moves() > Math.max(1, transition.after().size() / 4);
    int first = isReordered ? remaining[0] : staying[0];
    ScrollAnchor byFirst = new ScrollAnchor(first, transition.follow(inView[first]));
    for (int place : remaining) {
      if (inView[place] == lead) {
        int newLead = transition.follow(lead);
        int newPlace = isAtTop ? newLead : newLead - byFirst.newIndex + first;
        boolean isPushedOut = !transition.leaves(lead) && newPlace >= inView.length;
        if (isReordered || isPushedOut) {
          return new ScrollAnchor(place, newLead);
        }
      }
    }
    return isAtTop ? null : byFirst;
  }
}
