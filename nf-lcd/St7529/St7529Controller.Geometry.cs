namespace NfLcd
{
    // Where the picture lies in RAM: mirroring, scrolling, partial display, and the windows of a flush.
    // Rows here are the user's. Line addresses follow them, because LI does the mirroring; blocks are
    // the glass's own, so they count from the other end when it is mirrored.
    public sealed partial class St7529Controller
    {
        internal const int Lines = 160;

        internal readonly int Width, Height;

        /// <summary>The rows that stay put above and below the scroll area.</summary>
        internal int FixedTop, FixedBottom;

        /// <summary>How many rows the scroll area is rolled up by.</summary>
        internal int ScrollOffset;

        private const int Segments = 255;

        private readonly int _firstSegment;

        // The first row shown, and above it the row after the last; 0 when all are shown.
        private int _partial;

        /// <summary>Gets the unseen pixels in front of each row.</summary>
        internal int Pad => FirstPixel % 3;

        /// <summary>Gets a value indicating whether the hardware may scroll. How partial display and scrolling combine is not known.</summary>
        internal bool CanScroll => Height == Lines && _partial == 0;

        private int FirstPixel => (_state & State.MirrorX) == 0 ? _firstSegment : Segments - _firstSegment - Width;

        /// <summary>Takes the user's mirroring, on top of the module's own.</summary>
        internal void SetMirror(bool horizontally, bool vertically)
        {
            CheckPowered();
            Set(State.MirrorX, horizontally != Is(State.ModuleMirrorX));
            Set(State.MirrorY, vertically != Is(State.ModuleMirrorY));
            Stale = true;
        }

        internal void SetPartial(int top, int bottom)
        {
            _partial = top | (bottom << 8);
            Stale = true;
        }

        internal void SendGeometry()
        {
            SendScanDirection();
            bool mirrored = Is(State.MirrorY);
            int top = _partial & 0xFF;
            int bottom = _partial >> 8;
            int firstBlock = (mirrored ? Height - bottom : top) / 4;
            int lastBlock = ((mirrored ? Height - top : bottom) / 4) - 1;
            Send(_partial == 0 ? St7529Command.PartialOut : St7529Command.PartialIn, firstBlock | (lastBlock << 8));

            // With no background area, the number of blocks is the bottom block's address.
            bool scrolls = CanScroll;
            firstBlock = scrolls ? (mirrored ? FixedBottom : FixedTop) / 4 : 0;
            lastBlock = (Lines - 1 - (scrolls ? (mirrored ? FixedTop : FixedBottom) : 0)) / 4;
            int mode = (firstBlock == 0 ? 1 : 0) | (lastBlock == (Lines / 4) - 1 ? 2 : 0);
            Send(St7529Command.ScrollArea, firstBlock | (lastBlock << 8) | (lastBlock << 16) | (mode << 24));
            Send(St7529Command.ScrollStart, scrolls ? StartBlock() : 0);
        }

        /// <summary>Sends the scroll offset, without allocating.</summary>
        internal void SendScrollStart()
        {
            BeginPixels();
            Bus.WriteCommand((int)St7529Command.ScrollStart & 0xFF, 1, StartBlock(), 0);
            Bus.SelectChip(0);
        }

        /// <summary>Sends a rectangle of words, two or more wide, to consecutive lines. The first is not the last line of RAM.</summary>
        internal void WritePixels(GreySurface surface, int left, int right, int row, int rows, int line)
        {
            // The datasheets want a window's end past its start. Leaving the end at the last line keeps it so for a single row.
            BeginPixels();
            GraphicBus bus = Bus;
            int firstGroup = FirstPixel / 3;
            bus.WriteCommand((int)St7529Command.ColumnWindow & 0xFF, 2, firstGroup + left, firstGroup + right - 1);
            bus.WriteCommand((int)St7529Command.LineWindow & 0xFF, 2, (_state & State.MirrorY) == 0 ? line : line + Lines - Height, Lines - 1);
            bus.WriteCommand((int)St7529Command.WriteRam & 0xFF, 0, 0, 0);
            bus.WriteWords(surface.Words, (row * surface.Stride) + left, right - left, surface.Stride, rows);
            bus.SelectChip(0);
        }

        private static int ScanParameters(St7529RamAccess access) =>
            ((int)access & 7) | ((access & St7529RamAccess.ReversePixels) == 0 ? 0 : 1 << 8) | ((access & St7529RamAccess.ThreeBytes) == 0 ? 1 << 16 : 2 << 16);

        private void SendScanDirection() => Send(St7529Command.ScanDirection, ScanParameters(
            (Is(State.MirrorX) ? St7529RamAccess.ReverseColumns | St7529RamAccess.ReversePixels : 0) | (Is(State.MirrorY) ? St7529RamAccess.ReverseLines : 0)));

        private int StartBlock()
        {
            int rows = Lines - FixedTop - FixedBottom;
            return (Is(State.MirrorY) ? FixedBottom + ((rows - ScrollOffset) % rows) : FixedTop + ScrollOffset) / 4;
        }

        private void BeginPixels()
        {
            if ((_state & (State.InExtendedBank | State.BankUnknown | State.PoweredOff)) != 0)
            {
                Send(St7529Command.BasicBank);
            }

            Bus.SelectChip(1);
        }
    }
}
