"""Where nodes go on the canvas. Points are complex numbers, x + iy, with y downwards."""
