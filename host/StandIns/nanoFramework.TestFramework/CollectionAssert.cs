using System.Collections;

namespace nanoFramework.TestFramework
{
    public sealed class CollectionAssert
    {
        public static void Empty(ICollection collection, string message = "") => Assert.Check(collection.Count == 0, "Expected no items.", message);

        public static void NotEmpty(ICollection collection, string message = "") => Assert.Check(collection.Count != 0, "Expected some items.", message);

        public static void AreEqual(ICollection? expected, ICollection? actual, string message = "")
        {
            if (Difference(expected, actual) is { } difference)
            {
                Assert.Check(false, difference, message);
            }
        }

        public static void AreNotEqual(ICollection? notExpected, ICollection? actual, string message = "") =>
            Assert.Check(Difference(notExpected, actual) != null, "Expected the items to differ.", message);

        private static string? Difference(ICollection? expected, ICollection? actual)
        {
            if (expected == null || actual == null)
            {
                return expected == actual ? null : "One of the collections is null.";
            }

            if (expected.Count != actual.Count)
            {
                return "Expected " + expected.Count + " items, but got " + actual.Count + ".";
            }

            IEnumerator got = actual.GetEnumerator();
            int index = 0;
            foreach (object item in expected)
            {
                got.MoveNext();
                if (!Equals(item, got.Current))
                {
                    return "Expected " + Assert.Show(item) + " at " + index + ", but got " + Assert.Show(got.Current) + ".";
                }

                index++;
            }

            return null;
        }
    }
}
