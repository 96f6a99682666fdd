/**
 * Definition for a singly-linked list.
 * public class ListNode {
 *     public int val;
 *     public ListNode next;
 *     public ListNode(int val = 0, ListNode next = null) { this.val = val; this.next = next; }
 * }
 */
using System;
using System.Diagnostics.Tracing;
using System.Security;

public class Counter : EventSource
{
    static readonly SecureString Secret = new SecureString();

    public static int Half(ListNode head) => head.val / 2;

    public static int Strength() => Secret.Length / 2;
}

public class Player : MonoBehaviour
{
    public object Body() => GetComponent<ListNode>();

    public static int Total()
    {
        int total = 0;
        foreach (KeyValuePair<string, int> pair in stock) total += pair.Value;
        return total;
    }
}
