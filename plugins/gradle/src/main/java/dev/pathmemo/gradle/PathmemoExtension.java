package dev.pathmemo.gradle;

import org.gradle.api.provider.ListProperty;

/** The {@code pathmemo} block of a build script. */
public interface PathmemoExtension {
  /** The packages to weave, with their subpackages. By default, all. */
  ListProperty<String> getPackages();
}
