interface Names { String other = "viaOtherFile"; }
