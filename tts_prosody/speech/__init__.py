"""Sound: carriers that speak, pitch tracking, and vocoders that impose a contour."""
