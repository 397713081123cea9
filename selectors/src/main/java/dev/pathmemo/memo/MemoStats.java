package dev.pathmemo.memo;

/**
 * How the calls of a memoized function were answered, up to one moment.
 *
 * @param hits the calls that a cached result or another call's flight answered
 * @param misses the calls that ran the function, including those in which it failed
 */
public record MemoStats(long hits, long misses) {}
