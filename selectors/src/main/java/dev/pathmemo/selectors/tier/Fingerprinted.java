package dev.pathmemo.selectors.tier;

/** An entry, which may no longer have its arguments. */
public interface Fingerprinted {
  /** As {@link Fingerprints#of} gave for them. */
  int fingerprint();
}
