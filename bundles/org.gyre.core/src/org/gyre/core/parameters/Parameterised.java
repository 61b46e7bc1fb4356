package org.gyre.core.parameters;

/** A contribution whose inputs are the components of the record P. */
public interface Parameterised<P extends Record> {
    /** The record's class; each component carries a {@link Parameter}. */
    Class<P> parameters();
}
