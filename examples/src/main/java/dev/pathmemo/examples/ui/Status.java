package dev.pathmemo.examples.ui;

/** How far a task has come. */
enum Status {
  TODO("To do"),
  DOING("In progress"),
  DONE("Done");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
