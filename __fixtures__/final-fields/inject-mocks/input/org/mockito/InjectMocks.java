package org.mockito;
public @interface InjectMocks {}
