case 1:
    Console.WriteLine("one");
    break;
default:
    Console.WriteLine("other");
    break;
