using System.Buffers.Binary;
using NfLcd.Cli.Files;
using SkiaSharp;

namespace NfLcd.Cli.Images;

/// <summary>Reads PNG, BMP, JPEG and GIF through Skia.</summary>
internal static class CodecReader
{
    public static Picture Read(InputFile file, List<string> notes)
    {
        CheckStatedSize(file);
        using var stream = new SKMemoryStream(file.Bytes);
        using SKCodec codec = SKCodec.Create(stream, out SKCodecResult result) ?? throw Failure(file, result);
        Picture.CheckSize(file, codec.Info.Width, codec.Info.Height);

        // With no colour space the values stay as stored: a gamma chunk or a profile would shift exact levels.
        using var bitmap = new SKBitmap(new SKImageInfo(codec.Info.Width, codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul));
        result = HasItsEnd(file.Bytes) ? codec.GetPixels(bitmap.Info, bitmap.GetPixels()) : SKCodecResult.IncompleteInput;
        if (result != SKCodecResult.Success)
        {
            throw Failure(file, result);
        }

        if (codec.FrameCount > 1)
        {
            notes.Add($"This is the first of {codec.FrameCount} frames.");
        }

        return Upright(bitmap, codec.EncodedOrigin);
    }

    // Skia calls a PNG or a BMP damaged when it is merely huge.
    private static void CheckStatedSize(InputFile file)
    {
        const int OldBmpHeader = 12;
        ReadOnlySpan<byte> head = file.Bytes;
        if (head.Length >= 26 && head[12..].StartsWith("IHDR"u8))
        {
            Picture.CheckSize(file, BinaryPrimitives.ReadUInt32BigEndian(head[16..]), BinaryPrimitives.ReadUInt32BigEndian(head[20..]));
        }
        else if (head.Length >= 26 && head.StartsWith("BM"u8) && BinaryPrimitives.ReadInt32LittleEndian(head[14..]) is > OldBmpHeader and < 256)
        {
            Picture.CheckSize(file, BinaryPrimitives.ReadInt32LittleEndian(head[18..]), Math.Abs((long)BinaryPrimitives.ReadInt32LittleEndian(head[22..])));
        }
    }

    // Skia stops reading when it has a value for each pixel, which may be before the checksums or the finer passes.
    private static bool HasItsEnd(byte[] bytes) => FileKinds.Of(bytes) switch
    {
        FileKind.Png => bytes.AsSpan().LastIndexOf("IEND"u8) is int end and >= 0 && end + 8 <= bytes.Length,
        _ => true,
    };

    private static UsageException Failure(InputFile file, SKCodecResult result) =>
        file.Error($"this is {FileKinds.Describe(FileKinds.Of(file.Bytes))}, but it is " + result switch
        {
            SKCodecResult.IncompleteInput => "cut short.",
            SKCodecResult.Unimplemented or SKCodecResult.InvalidConversion => "damaged, or of a kind that cannot be read.",
            _ => "damaged or cut short.",
        });

    private static Picture Upright(SKBitmap bitmap, SKEncodedOrigin origin)
    {
        bool turned = origin >= SKEncodedOrigin.LeftTop;
        bool fromRight = origin is SKEncodedOrigin.TopRight or SKEncodedOrigin.BottomRight or SKEncodedOrigin.RightTop or SKEncodedOrigin.RightBottom;
        bool fromBottom = origin is SKEncodedOrigin.BottomRight or SKEncodedOrigin.BottomLeft or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        (int width, int height) = (bitmap.Width, bitmap.Height);
        Picture picture = turned ? new Picture(height, width) : new Picture(width, height);
        ReadOnlySpan<byte> pixel = bitmap.GetPixelSpan();
        for (int row = 0; row < height; row++)
        {
            for (int column = 0; column < width; column++, pixel = pixel[4..])
            {
                (int x, int y) = turned ? (row, column) : (column, row);
                picture[fromRight ? picture.Width - 1 - x : x, fromBottom ? picture.Height - 1 - y : y] =
                    (Picture.DarknessOf(pixel[0], pixel[1], pixel[2], 255), pixel[3] / 255.0);
            }
        }

        return picture;
    }
}
