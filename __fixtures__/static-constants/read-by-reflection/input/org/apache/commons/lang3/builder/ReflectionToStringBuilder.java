package org.apache.commons.lang3.builder;
public class ReflectionToStringBuilder { public static String toString(Object o) { return ""; } }
