package dev.pathmemo.deployment.loop.state;

/** No declared type leads to it, and it is no record. */
public final class Coupon {
  private final int percent;
  private final int serial;

  public Coupon(int percent, int serial) {
    this.percent = percent;
    this.serial = serial;
  }

  public int percent() {
    return percent;
  }

  public int serial() {
    return serial;
  }
}
