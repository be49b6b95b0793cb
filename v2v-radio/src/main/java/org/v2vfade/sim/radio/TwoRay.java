package org.v2vfade.sim.radio;

/** Free space up to the crossover at 4 pi h1 h2 / lambda, then the ground reflection's (h1 h2)^2 / d^4. */
record TwoRay(PathLoss freeSpace, double heightMetres) implements PathLoss {
    TwoRay {
        if (!(heightMetres > 0 && Double.isFinite(heightMetres))) {
            throw new IllegalArgumentException("a path loss needs a positive height, not " + heightMetres + " m");
        }
    }

    @Override
    public double gain(double metres) {
        return gain(metres, heightMetres, heightMetres);
    }

    @Override
    public double gain(double metres, double oneHeightMetres, double otherHeightMetres) {
        double d = Math.max(1, metres);
        double amplitude = oneHeightMetres * otherHeightMetres / (d * d);
        return Math.min(freeSpace.gain(d), amplitude * amplitude);
    }
}
