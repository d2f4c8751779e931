namespace NfLcd
{
    public partial class Board
    {
        // The display takes 21.5 KB, and the loaded assemblies about 10 more.
        private const int FullBufferHeapKilobytes = 32;

        /// <summary>Opens an ST7529 with a full buffer on the default wiring of its usual bus.</summary>
        /// <param name="module">The module.</param>
        /// <returns>The display.</returns>
        public St7529Display OpenSt7529(St7529Module module) => OpenSt7529(module, DefaultWiring(module));

        /// <summary>Opens an ST7529 with a full buffer on the default wiring of a bus.</summary>
        /// <param name="module">The module.</param>
        /// <param name="bus">The bus.</param>
        /// <returns>The display.</returns>
        public St7529Display OpenSt7529(St7529Module module, BusKind bus) => OpenSt7529(module, DefaultWiring(module, bus));

        /// <summary>Checks a wiring, and opens an ST7529 with a full buffer on it.</summary>
        /// <param name="module">The module.</param>
        /// <param name="wiring">The wiring, which is left as it is.</param>
        /// <returns>The display.</returns>
        public St7529Display OpenSt7529(St7529Module module, Wiring wiring) => HeapKilobytes < FullBufferHeapKilobytes
            ? throw Refusal("its heap of " + HeapKilobytes + " KB is too small for a full buffer, which needs " + FullBufferHeapKilobytes + ". OpenSt7529Banded draws in 3 KB")
            : new St7529Display(module, Prepare(module, wiring));

        /// <summary>Opens an ST7529 in band mode on the default wiring of its usual bus.</summary>
        /// <param name="module">The module.</param>
        /// <returns>The display.</returns>
        public St7529BandDisplay OpenSt7529Banded(St7529Module module) => OpenSt7529Banded(module, DefaultWiring(module));

        /// <summary>Opens an ST7529 in band mode on the default wiring of a bus.</summary>
        /// <param name="module">The module.</param>
        /// <param name="bus">The bus.</param>
        /// <returns>The display.</returns>
        public St7529BandDisplay OpenSt7529Banded(St7529Module module, BusKind bus) => OpenSt7529Banded(module, DefaultWiring(module, bus));

        /// <summary>Checks a wiring, and opens an ST7529 in band mode on it.</summary>
        /// <param name="module">The module.</param>
        /// <param name="wiring">The wiring, which is left as it is.</param>
        /// <returns>The display.</returns>
        public St7529BandDisplay OpenSt7529Banded(St7529Module module, Wiring wiring) => new St7529BandDisplay(module, Prepare(module, wiring));
    }
}
