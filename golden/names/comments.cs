// A file header.

using System;
using System.Collections.Generic;

namespace Notes
{
    // Above the class.
    class Program
    {
        static readonly int[][] Lines =
        {
            new[] { 0, 1 }, new[] { 2, 3 }, // rows
            new[] { 0, 2 }, new[] { 1, 3 }, // columns
            // The only diagonal that counts:
            new[] { 0, 3 } // last
        };

        static int Area(int width, int height) => width * height; // after a member

        static void Main()
        {
            var codes = new Dictionary<string, int>
            {
                // Success
                { "ok", 200 },
                { "gone", 410 }, // for good
            };

            int area = Area(
                3, // metres
                4);
            int later; // assigned below

            if (area > 100) // large
            {
                // Nothing to do.
            }
            // Between the branches.
            else if (area > 10)
            {
                Console.WriteLine("medium"); // this comment is long enough to push the line past its limit
                // At the end of a block.
            }
            else
            {
                /* A block
                 * comment. */
                Console.WriteLine("small");
            }

            switch (area)
            {
                // The usual size.
                case 12: // a dozen
                    later = 1;
                    break; // done
                default:
                    later = 2;
                    break;
            }

            try // may fail
            {
                Console.WriteLine(codes["gone"] + Lines[4][1] + later);
            }
            catch (KeyNotFoundException) // it does not
            {
            }
            finally // always
            {
                // Nothing to release.
            }
            // The end of Main.
        }

        // The end of the class.
    }
}
// The end of the file.
