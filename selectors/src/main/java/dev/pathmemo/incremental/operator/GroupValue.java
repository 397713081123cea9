package dev.pathmemo.incremental.operator;

import static java.util.Objects.requireNonNull;

import dev.pathmemo.incremental.chain.Pass;
import dev.pathmemo.incremental.chain.Stage;
import dev.pathmemo.incremental.operator.Groups.Group;
import dev.pathmemo.incremental.structure.RopeList;
import dev.pathmemo.incremental.structure.Splice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the map of a {@link Grouping} has for each group. */
public interface GroupValue {
  /** The list of the members. */
  GroupValue LIST = new OfMembers(false);

  GroupValue COUNT = new OfMembers(true);

  /** Gives a group its value. The pass has the changes of its members. */
  Group fill(@Nullable Group before, Group bare, Pass pass);

  /** Whether no function gets the members. */
  boolean isMadeOfMembers();

  /** As {@link Stage#showsRows}. */
  boolean showsRows();

  @Nullable Object plain(@Nullable Object state, List<@Nullable Object> members);

  /** A value that needs no stages. */
  record OfMembers(boolean counts) implements GroupValue {
    @Override
    public Group fill(@Nullable Group before, Group bare, Pass pass) {
      boolean isSame = before != null && pass.splices.isEmpty();
      return bare.with(
          isSame ? requireNonNull(before).value() : plain(null, new RopeList<>(bare.members())),
          List.of());
    }

    @Override
    public boolean isMadeOfMembers() {
      return true;
    }

    @Override
    public boolean showsRows() {
      return !counts;
    }

    @Override
    public Object plain(@Nullable Object state, List<@Nullable Object> members) {
      return counts ? (Object) (long) members.size() : members;
    }
  }

  /** The result of a view of the members. Each group has its own version of the plan's stages. */
  record OfView(Plan plan) implements GroupValue {
    @Override
    public Group fill(@Nullable Group before, Group bare, Pass pass) {
      if (before == null) {
        pass.splices = List.of(new Splice(0, Splice.NOTHING, bare.members().toArray()));
      }
      List<Stage> stages = plan.advance(before == null ? plan.stages : before.stages(), pass);
      return bare.with(pass.result, stages);
    }

    @Override
    public boolean isMadeOfMembers() {
      return false;
    }

    @Override
    public boolean showsRows() {
      return plan.showsInput();
    }

    @Override
    public @Nullable Object plain(@Nullable Object state, List<@Nullable Object> members) {
      return Stage.plain(plan.stages, state, members.stream()).toArray()[0];
    }
  }
}
