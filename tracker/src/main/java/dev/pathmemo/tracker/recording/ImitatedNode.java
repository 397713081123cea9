package dev.pathmemo.tracker.recording;

/** A node for an object whose properties are read through a proxy. */
public abstract class ImitatedNode extends PropertyNode {
  protected final Recording recording;

  protected ImitatedNode(Object original, Layout layout, Recording recording) {
    super(original, layout);
    this.recording = recording;
  }

  @Override
  protected final Recording recording() {
    return recording;
  }
}
