package dev.pathmemo.tracker.view;

import dev.pathmemo.tracker.recording.Imitation;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.io.Serializable;

/** What the views of whole collections have in common. */
interface CollectionImitation extends StandIn, Imitation, Serializable {
  @Override
  default Object standIn() {
    return this;
  }

  @Override
  @SuppressWarnings("IdentifierName")
  default Handle pathmemo$handle() {
    return node();
  }
}
