// One call of each overload that no other golden uses.
using System;
using System.Linq;
using System.Text;

Show(() => $"{Encoding.GetEncoding("utf-16", new EncoderReplacementFallback("*"), new DecoderReplacementFallback("*")).WebName}");
Show(() => $"{Encoding.GetEncoding(1201).WebName}");
Show(() => $"{Encoding.GetEncoding(1201, new EncoderReplacementFallback("*"), new DecoderReplacementFallback("*")).WebName}");
Show(() => $"{Encoding.UTF8.EncoderFallback != null}");
Show(() => $"{Encoding.UTF8.DecoderFallback != null}");
Show(() => $"{Encoding.UTF8}");
Show(() => $"{Encoding.UTF8.GetDecoder() != null}");
Show(() => $"{Encoding.UTF8.GetEncoder() != null}");
Show(() => $"{Encoding.GetEncodings().Length}");
Show(() => $"{Encoding.UTF7.WebName}");
Show(() => $"{Encoding.GetEncodings()[1].CodePage}");
Show(() => $"{Encoding.GetEncodings()[1].Name}");
Show(() => $"{Encoding.GetEncodings()[1].DisplayName}");
Show(() => $"{Encoding.GetEncodings()[1].GetEncoding().WebName}");
Show(() => $"{EncoderFallback.ExceptionFallback != null}");
Show(() => $"{EncoderFallback.ReplacementFallback != null}");
Show(() => $"{new EncoderExceptionFallback() != null}");
Show(() => $"{new EncoderReplacementFallback() != null}");
Show(() => $"{new EncoderReplacementFallback("[${v}]") != null}");
Show(() => $"{new EncoderReplacementFallback("*").DefaultString}");
Show(() => $"{DecoderFallback.ExceptionFallback != null}");
Show(() => $"{DecoderFallback.ReplacementFallback != null}");
Show(() => $"{new DecoderExceptionFallback() != null}");
Show(() => $"{new DecoderReplacementFallback() != null}");
Show(() => $"{new DecoderReplacementFallback("[${v}]") != null}");
Show(() => $"{new DecoderReplacementFallback("*").DefaultString}");
Show(() => $"{new ASCIIEncoding().WebName}");
Show(() => $"{new UTF8Encoding(true, false).GetPreamble().Length}");
Show(() => $"{new UnicodeEncoding().GetPreamble().Length}");
Show(() => $"{new UnicodeEncoding(true, false).GetPreamble().Length}");
Show(() => $"{new UnicodeEncoding(true, false, false).GetPreamble().Length}");
Show(() => $"{new UTF32Encoding().GetPreamble().Length}");
Show(() => $"{new UTF32Encoding(true, false).GetPreamble().Length}");
Show(() => $"{new UTF32Encoding(true, false, false).GetPreamble().Length}");
Show(() => $"{string.Join("|", new UTF7Encoding().GetBytes("a+é!b"))}");
Show(() => $"{string.Join("|", new UTF7Encoding(true).GetBytes("a+é!b"))}");
Show(() => { try { return $"{Encoding.GetEncoding("ascii", EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback).GetBytes("ab\U0001F600").Length}"; } catch (EncoderFallbackException e) { return $"{e.Index} {e.IsUnknownSurrogate()} {(int)e.CharUnknown} {(int)e.CharUnknownHigh} {(int)e.CharUnknownLow}"; } });
Show(() => { try { return new UTF8Encoding(false, true).GetString(new byte[] { 65, 0xC3, 65 }); } catch (DecoderFallbackException e) { return $"{e.Index} {e.BytesUnknown[0]} {e.Message}"; } });
Show(() => { Encoding.UTF8.GetDecoder().Reset(); return $""; });
Show(() => $"{Encoding.UTF8.GetDecoder().GetCharCount(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }, 1, 2, true)}");
Show(() => { var buffer = new char[64]; return $"{Encoding.UTF8.GetDecoder().GetChars(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }, 1, 2, buffer, 3, true)} {new string(buffer).Replace("\0", "")}"; });
Show(() => $"{Encoding.UTF8.GetDecoder().GetCharCount(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }, 1, 2)}");
Show(() => { var buffer = new char[64]; return $"{Encoding.UTF8.GetDecoder().GetChars(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }, 1, 2, buffer, 3)} {new string(buffer).Replace("\0", "")}"; });
Show(() => $"{Encoding.UTF8.GetDecoder().GetCharCount(new ReadOnlySpan<byte>(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }), true)}");
Show(() => { var buffer = new char[64]; return $"{Encoding.UTF8.GetDecoder().GetChars(new ReadOnlySpan<byte>(new byte[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }), buffer.AsSpan(), true)} {new string(buffer).Replace("\0", "")}"; });
Show(() => { Encoding.UTF8.GetEncoder().Reset(); return $""; });
Show(() => $"{Encoding.UTF8.GetEncoder().GetByteCount("été".ToCharArray(), 1, 2, true)}");
Show(() => { var buffer = new byte[64]; return $"{Encoding.UTF8.GetEncoder().GetBytes("été".ToCharArray(), 1, 2, buffer, 3, true)} {string.Join(",", buffer.Where(b => b != 0))}"; });
Show(() => $"{Encoding.UTF8.GetEncoder().GetByteCount("Été en été".AsSpan(), true)}");
Show(() => { var buffer = new byte[64]; return $"{Encoding.UTF8.GetEncoder().GetBytes("Été en été".AsSpan(), buffer.AsSpan(), true)} {string.Join(",", buffer.Where(b => b != 0))}"; });

static void Show(Func<string> text)
{
    try { Console.WriteLine(text()); }
    catch (Exception error) { Console.WriteLine(error.GetType().Name); }
}
