package org.mockito;
public final class Mockito { @SafeVarargs public static <T> T mock(T... reified) { return null; } }
