namespace NfLcd
{
    /// <summary>The arithmetic of round shapes. mscorlib has no square root or sine, and System.Math would cost the user flash.</summary>
    internal static class Curve
    {
        private const int SineScale = 16384;

        /// <summary>Finds how far an ellipse reaches sideways, dy rows from its centre. A near guess saves steps.</summary>
        internal static int Reach(int radiusX, int radiusY, int dy, int guess)
        {
            long square;
            if (radiusX == radiusY)
            {
                square = (radiusX * (radiusX + 1L)) - ((long)dy * dy);
            }
            else
            {
                // The exact product would need 128 bits.
                double a = radiusX + 0.5;
                double b = radiusY + 0.5;
                square = (long)(a * a * (b - dy) * (b + dy) / (b * b));
            }

            if (square == 0)
            {
                return 0;
            }

            // Newton's method: the first step lands on or above the root, and the rest descend to it.
            long root = guess | 1;
            do
            {
                root = (root + (square / root)) >> 1;
            }
            while (root > square / root);
            return (int)root;
        }

        /// <summary>Finds where the outline starts, in a row that reaches to <paramref name="outer"/>: just past the next row outward.</summary>
        internal static int OutlineStart(int radiusX, int radiusY, int dy, int outer)
        {
            int beyond = dy == radiusY ? -1 : Reach(radiusX, radiusY, dy + 1, outer);
            return beyond < outer ? beyond + 1 : outer;
        }

        /// <summary>Narrows a range of x to where <c>factor * x &lt;= limit</c>.</summary>
        internal static void Bound(int factor, long limit, ref long low, ref long high)
        {
            if (factor == 0)
            {
                high = limit < 0 ? long.MinValue : high;
                return;
            }

            int divisor = factor < 0 ? -factor : factor;
            long floor = (limit < 0 ? limit - divisor + 1 : limit) / divisor;
            if (factor > 0)
            {
                high = floor < high ? floor : high;
            }
            else
            {
                low = -floor > low ? -floor : low;
            }
        }

        /// <summary>Gives the sine of an angle that is not negative, in 16,384ths, rounded.</summary>
        internal static int Sine(int degrees)
        {
            int angle = degrees % 180;
            double x = (angle > 90 ? 180 - angle : angle) * (3.141592653589793 / 180);
            double series = 1;
            for (int n = 12; n > 0; n -= 2)
            {
                series = 1 - (series * x * x / (n * (n + 1)));
            }

            int sine = (int)((x * series * SineScale) + 0.5);
            return degrees % 360 < 180 ? sine : -sine;
        }
    }
}
