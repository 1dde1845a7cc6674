package lombok;
public @interface With {}
