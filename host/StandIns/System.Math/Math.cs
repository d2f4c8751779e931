using static System.Runtime.CompilerServices.MethodImplOptions;
using Native = System.Runtime.CompilerServices.MethodImplAttribute;

namespace System
{
    /// <summary>Only for compiling against. The simulator binds these to .NET's own, which has every one.</summary>
    public static class Math
    {
        public const double E = 2.718281828459045;
        public const double PI = 3.141592653589793;

        [Native(InternalCall)] public static extern int Abs(int value);
        [Native(InternalCall)] public static extern float Abs(float value);
        [Native(InternalCall)] public static extern double Abs(double value);
        [Native(InternalCall)] public static extern int Max(int val1, int val2);
        [Native(InternalCall)] public static extern float Max(float val1, float val2);
        [Native(InternalCall)] public static extern double Max(double val1, double val2);
        [Native(InternalCall)] public static extern int Min(int val1, int val2);
        [Native(InternalCall)] public static extern float Min(float val1, float val2);
        [Native(InternalCall)] public static extern double Min(double val1, double val2);
        [Native(InternalCall)] public static extern long Clamp(long value, long min, long max);
        [Native(InternalCall)] public static extern ulong Clamp(ulong value, ulong min, ulong max);
        [Native(InternalCall)] public static extern float Clamp(float value, float min, float max);
        [Native(InternalCall)] public static extern double Clamp(double value, double min, double max);
        [Native(InternalCall)] public static extern int Sign(float value);
        [Native(InternalCall)] public static extern int Sign(double value);
        [Native(InternalCall)] public static extern double Acos(double d);
        [Native(InternalCall)] public static extern double Asin(double d);
        [Native(InternalCall)] public static extern double Atan(double d);
        [Native(InternalCall)] public static extern double Cbrt(double d);
        [Native(InternalCall)] public static extern double Ceiling(double d);
        [Native(InternalCall)] public static extern double Exp(double d);
        [Native(InternalCall)] public static extern double Floor(double d);
        [Native(InternalCall)] public static extern double Log(double d);
        [Native(InternalCall)] public static extern double Log10(double d);
        [Native(InternalCall)] public static extern double Sqrt(double d);
        [Native(InternalCall)] public static extern double Truncate(double d);
        [Native(InternalCall)] public static extern double Cos(double a);
        [Native(InternalCall)] public static extern double Round(double a);
        [Native(InternalCall)] public static extern double Sin(double a);
        [Native(InternalCall)] public static extern double Tan(double a);
        [Native(InternalCall)] public static extern double Cosh(double value);
        [Native(InternalCall)] public static extern double Sinh(double value);
        [Native(InternalCall)] public static extern double Tanh(double value);
        [Native(InternalCall)] public static extern double Atan2(double y, double x);
        [Native(InternalCall)] public static extern double IEEERemainder(double x, double y);
        [Native(InternalCall)] public static extern double Pow(double x, double y);
    }
}
