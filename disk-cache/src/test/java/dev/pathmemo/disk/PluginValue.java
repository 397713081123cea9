package dev.pathmemo.disk;

import java.util.List;
import java.util.Optional;

/** A class that {@link UnloadingTest} defines again in a loader of its own. */
public record PluginValue(String name, List<PluginValue> children, Optional<PluginValue> next) {}
