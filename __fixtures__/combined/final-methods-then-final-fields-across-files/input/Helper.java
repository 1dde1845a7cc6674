class Helper { Helper() { reset(); } void reset() {} }
