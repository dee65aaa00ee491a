package org.qsweep.model;

/**
 * One period of a schedule, which has results of its own.
 *
 * @param label the user's name for it, or empty
 * @param arrivals the mean number of jobs that arrive in it
 */
public record Period(String label, double arrivals) {}
