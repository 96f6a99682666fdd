"""Written by scripts/generate_parser.py from grammar/CSharp.g4. Do not edit."""
from typing import Any
KINDS: dict[str, int] = {'EOF': -1, 'using': 1, 'static': 2, 'unsafe': 3, '=': 4, ';': 5, 'extern': 6, 'namespace': 7, '.': 8, '{': 9, '}': 10, '[': 11, 'return': 12, 'event': 13, ':': 14, ',': 15, ']': 16, 'public': 17, 'private': 18, 'protected': 19, 'internal': 20, 'file': 21, 'const': 22, 'readonly': 23, 'abstract': 24, 'virtual': 25, 'override': 26, 'sealed': 27, 'new': 28, 'partial': 29, 'async': 30, 'required': 31, 'volatile': 32, 'fixed': 33, 'ref': 34, 'class': 35, 'struct': 36, 'interface': 37, '...': 38, 'enum': 39, 'delegate': 40, '(': 41, ')': 42, 'base': 43, 'this': 44, '~': 45, 'implicit': 46, 'explicit': 47, 'operator': 48, 'checked': 49, '!': 50, '++': 51, '--': 52, 'true': 53, 'false': 54, '=>': 55, 'out': 56, 'in': 57, 'params': 58, 'scoped': 59, '<': 60, '>': 61, 'default': 62, '?': 63, '*': 64, 'bool': 65, 'byte': 66, 'sbyte': 67, 'short': 68, 'ushort': 69, 'int': 70, 'uint': 71, 'long': 72, 'ulong': 73, 'char': 74, 'float': 75, 'double': 76, 'decimal': 77, 'string': 78, 'object': 79, 'void': 80, '::': 81, 'await': 82, 'else': 83, 'if': 84, 'while': 85, 'do': 86, 'for': 87, 'foreach': 88, 'switch': 89, 'case': 90, 'break': 91, 'continue': 92, 'goto': 93, 'throw': 94, 'yield': 95, 'try': 96, 'finally': 97, 'catch': 98, 'unchecked': 99, 'lock': 100, '..': 101, 'is': 102, 'as': 103, '+': 104, '-': 105, '/': 106, '%': 107, '<=': 108, '>=': 109, '==': 110, '!=': 111, '&&': 112, '||': 113, '??': 114, '&': 115, '|': 116, '^': 117, '<<': 118, '+=': 119, '-=': 120, '*=': 121, '/=': 122, '%=': 123, '&=': 124, '|=': 125, '^=': 126, '<<=': 127, '>>=': 128, '>>>=': 129, '??=': 130, '->': 131, 'null': 132, 'typeof': 133, 'sizeof': 134, 'stackalloc': 135, 'from': 136, 'IDENTIFIER': 137, 'LITERAL': 138, 'JOINED_GREATER': 139, 'DECONSTRUCTING_VAR': 140, 'STRING_START': 141, 'STRING_TEXT': 142, 'STRING_END': 143, 'HOLE_START': 144, 'HOLE_FORMAT': 145, 'HOLE_END': 146, 'FLAWED': 147}
def _choose_0(self): return 1 if (self.ahead.declaration()) or (self.ahead.directive()) or (self.ahead.past_await("using")) else 2
def _choose_1(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) or (self.ahead.top_member()) else 2
def _choose_2(self): return 1 if (self.ahead.declaration()) or (self.ahead.directive()) or (self.ahead.top_member()) else 2
def _choose_3(self): return 1 if (self.ahead.top_member()) else 2
def _choose_4(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) or (self.ahead.directive()) or (self.ahead.top_member()) else 2
def _choose_5(self): return 1 if (self.ahead.declaration()) or (self.ahead.top_member()) else 2
def _choose_6(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.top_member()) else 2
def _choose_7(self): return 1 if (self.ahead.top_member()) and (self.ahead.type_declaration()) else 2
def _choose_8(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.omission()) or (self.ahead.top_member()) else 2
def _choose_9(self): return 1 if (not self.ahead.word("throw", "static")) else 2
def _choose_10(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.then("{")) else 2
def _choose_11(self): return 1 if (self.ahead.declaration()) else 2
def _choose_12(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) or (self.ahead.past_await("foreach")) or (self.ahead.past_await("using")) else 2
def _choose_13(self): return 1 if (self.ahead.past_await("foreach")) else 2
def _choose_14(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) or (self.ahead.directive()) or (self.ahead.then(":")) or (self.ahead.top_member()) else 2
def _choose_15(self): return 1 if (self.ahead.directive()) else 3 if (self.ahead.declaration()) or (self.ahead.past_await("using")) else 0
def _choose_16(self): return 2 if (self.ahead.top_member()) else 3 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) else 0
def _choose_17(self): return 2 if (self.ahead.top_member()) else 3
def _choose_18(self): return 1 if (self.ahead.directive()) else 2 if (self.ahead.top_member()) else 3 if (self.ahead.declaration()) else 0
def _choose_19(self): return 2 if (self.ahead.top_member()) else 0
def _choose_20(self): return 1 if (self.ahead.directive()) else 2 if (self.ahead.top_member()) else 3 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) else 0
def _choose_21(self): return 2 if (self.ahead.top_member()) else 3 if (self.ahead.declaration()) else 0
def _choose_22(self): return 2 if (self.ahead.top_member()) else 3 if (not self.ahead.word("throw", "static")) else 0
def _choose_23(self): return 2 if (self.ahead.top_member()) and (self.ahead.type_declaration()) else 0
def _choose_24(self): return 2 if (self.ahead.top_member()) else 3 if (not self.ahead.word("throw", "static")) or (self.ahead.omission()) else 0
def _choose_25(self): return 3 if (not self.ahead.word("throw", "static")) else 0
def _choose_26(self): return 3 if (not self.ahead.word("throw", "static")) or (self.ahead.then("{")) else 0
def _choose_27(self): return 3 if (self.ahead.declaration()) else 0
def _choose_28(self): return 3 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) or (self.ahead.past_await("foreach")) or (self.ahead.past_await("using")) else 0
def _choose_29(self): return 3 if (self.ahead.past_await("foreach")) else 0
def _choose_30(self): return 1 if (self.ahead.directive()) else 2 if (self.ahead.top_member()) else 3 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) or (self.ahead.then(":")) else 0
def _choose_31(self): return 1 if (self.ahead.directive()) else 0
def _choose_32(self): return 1 if (self.ahead.directive()) else 2
def _choose_33(self): return 2 if (self.ahead.type_declaration()) else 0
def _choose_34(self): return 1 if (self.ahead.then("=")) else 2
def _choose_35(self): return 1 if (self.ahead.type_declaration()) else 2
def _choose_36(self): return 1 if (self.ahead.then(":")) else 2
def _choose_37(self): return 1 if (self.ahead.another()) else 2
def _choose_38(self): return 1 if (self.ahead.ref_struct()) else 2
def _choose_39(self): return 1 if (self.ahead.qualifier()) else 2
def _choose_40(self): return 3 if (self.ahead.signature()) else 4
def _choose_41(self): return 1 if (self.ahead.declarators()) else 2
def _choose_42(self): return 3 if (self.ahead.type_declaration()) else 0
def _choose_43(self): return 4 if (not self.ahead.then("*")) else 9
def _choose_44(self): return 3 if (self.ahead.type_declaration()) else 5 if (self.ahead.extension()) else 6 if (self.ahead.constructor()) else 9
def _choose_45(self): return 21 if (self.ahead.ref_struct()) else 0
def _choose_46(self): return 1 if (self.ahead.word("where")) else 2
def _choose_47(self): return 1 if (self.ahead.word("get", "set", "init", "add", "remove")) else 2
def _choose_48(self): return 2 if (self.ahead.ref_struct()) else 0
def _choose_49(self): return 2 if (self.ahead.word("get", "set", "init", "add", "remove")) else 0
def _choose_50(self): return 3 if (self.ahead.word("unmanaged", "notnull")) else 4 if (self.ahead.word("allows")) else 5
def _choose_51(self): return 1 if (self.ahead.type_suffix()) else 2
def _choose_52(self): return 2 if (self.ahead.declaration()) else 6 if (self.ahead.past_await("using")) else 0
def _choose_53(self): return 2 if (self.ahead.declaration()) else 7 if (not self.ahead.word("throw", "static")) else 0
def _choose_54(self): return 2 if (self.ahead.declaration()) else 21
def _choose_55(self): return 2 if (self.ahead.declaration()) else 0
def _choose_56(self): return 7 if (not self.ahead.word("throw", "static")) else 0
def _choose_57(self): return 3 if (self.ahead.omission()) else 7 if (not self.ahead.word("throw", "static")) else 0
def _choose_58(self): return 4 if (self.ahead.then("{")) else 7 if (not self.ahead.word("throw", "static")) else 0
def _choose_59(self): return 2 if (self.ahead.declaration()) else 5 if (self.ahead.past_await("foreach")) else 6 if (self.ahead.past_await("using")) else 7 if (not self.ahead.word("throw", "static")) else 0
def _choose_60(self): return 5 if (self.ahead.past_await("foreach")) else 0
def _choose_61(self): return 7 if (not self.ahead.word("throw", "static")) else 17
def _choose_62(self): return 1 if (self.ahead.then(":")) else 2 if (self.ahead.declaration()) else 7 if (not self.ahead.word("throw", "static")) else 0
def _choose_63(self): return 1 if (self.ahead.declaration()) or (self.ahead.past_await("using")) else 2
def _choose_64(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) else 2
def _choose_65(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.omission()) else 2
def _choose_66(self): return 1 if (not self.ahead.word("throw", "static")) or (self.ahead.declaration()) or (self.ahead.then(":")) else 2
def _choose_67(self): return 1 if (self.ahead.signature()) else 2
def _choose_68(self): return 1 if (self.ahead.then("if")) else 2
def _choose_69(self): return 1 if (self.ahead.declaration()) else 3
def _choose_70(self): return 1 if (self.ahead.deconstruction()) else 0
def _choose_71(self): return 1 if (self.ahead.deconstruction()) else 2
def _choose_72(self): return 1 if (self.ahead.case_label()) else 2
def _choose_73(self): return 1 if (not self.ahead.case_label()) and (self.ahead.declaration()) or (not self.ahead.case_label()) and (self.ahead.past_await("using")) else 2
def _choose_74(self): return 1 if (not self.ahead.case_label()) and (not self.ahead.word("throw", "static")) or (not self.ahead.case_label()) and (self.ahead.declaration()) else 2
def _choose_75(self): return 1 if (not self.ahead.case_label()) else 2
def _choose_76(self): return 1 if (not self.ahead.case_label()) and (self.ahead.declaration()) else 2
def _choose_77(self): return 1 if (not self.ahead.case_label()) and (not self.ahead.word("throw", "static")) else 2
def _choose_78(self): return 1 if (not self.ahead.case_label()) and (not self.ahead.word("throw", "static")) or (not self.ahead.case_label()) and (self.ahead.omission()) else 2
def _choose_79(self): return 1 if (not self.ahead.case_label()) and (not self.ahead.word("throw", "static")) or (not self.ahead.case_label()) and (self.ahead.then("{")) else 2
def _choose_80(self): return 1 if (not self.ahead.case_label()) and (not self.ahead.word("throw", "static")) or (not self.ahead.case_label()) and (self.ahead.declaration()) or (not self.ahead.case_label()) and (self.ahead.past_await("foreach")) or (not self.ahead.case_label()) and (self.ahead.past_await("using")) else 2
def _choose_81(self): return 1 if (not self.ahead.case_label()) and (self.ahead.past_await("foreach")) else 2
def _choose_82(self): return 1 if (not self.ahead.case_label()) and (not self.ahead.word("throw", "static")) or (not self.ahead.case_label()) and (self.ahead.declaration()) or (not self.ahead.case_label()) and (self.ahead.then(":")) else 2
def _choose_83(self): return 1 if (self.ahead.word("when")) else 2
def _choose_84(self): return 1 if (self.ahead.declaration()) else 0
def _choose_85(self): return 1 if (self.ahead.then("{")) else 2
def _choose_86(self): return 1 if (self.ahead.with_initializer()) else 2
def _choose_87(self): return 1 if (self.ahead.lambda_head()) else 2
def _choose_88(self): return 1 if (self.ahead.lambda_head()) and (self.ahead.lambda_result()) else 2
def _choose_89(self): return 1 if (self.ahead.lambda_head()) and (self.ahead.lambda_result()) or (self.ahead.lambda_head()) and (self.ahead.then("=>")) else 2
def _choose_90(self): return 5 if (self.ahead.then("{")) else 0
def _choose_91(self): return 6 if (self.ahead.with_initializer()) else 0
def _choose_92(self): return 1 if (self.ahead.recursive_pattern()) else 2
def _choose_93(self): return 2 if (self.ahead.recursive_pattern()) else 0
def _choose_94(self): return 1 if (self.ahead.omission()) else 2
def _choose_95(self): return 1 if (self.ahead.type_arguments()) else 2
def _choose_96(self): return 1 if (self.ahead.then(".")) else 2
def _choose_97(self): return 1 if (self.ahead.conditional_access()) else 2
def _choose_98(self): return 1 if (self.ahead.cast()) else 2
def _choose_99(self): return 7 if (self.ahead.then(".")) else 0
def _choose_100(self): return 8 if (self.ahead.conditional_access()) else 0
def _choose_101(self): return 1 if (self.ahead.declared_argument()) else 2
def _choose_102(self): return 1 if (self.ahead.declared_argument()) else 0
def _choose_103(self): return 1 if (self.ahead.at("[")) and (self.ahead.type_suffix()) else 2
def _choose_104(self): return 2 if (self.ahead.type_suffix()) else 0
def _choose_105(self): return 1 if (self.ahead.target_typed()) else 4
def _choose_106(self): return 2 if (self.ahead.beside_omission()) else 0
def _choose_107(self): return 1 if (self.ahead.another()) else 0
def _choose_108(self): return 1 if (self.ahead.beside_omission()) else 2
def _choose_109(self): return 2 if (self.ahead.index_initializer()) else 4
def _choose_110(self): return 1 if (self.ahead.then("=")) else 4
def _choose_111(self): return 1 if (self.ahead.lambda_result()) else 2
def _choose_112(self): return 1 if (self.ahead.typed_name()) else 2
def _choose_113(self): return 2 if (self.ahead.lambda_result()) else 0
def _choose_114(self): return 1 if (self.ahead.then("=>")) else 2 if (self.ahead.lambda_result()) else 0
def _choose_115(self): return 1 if (self.ahead.word("into")) else 2
def _choose_116(self): return 1 if (self.ahead.before_query_clause()) else 2
def _choose_117(self): return 1 if (self.ahead.word("join")) or (self.ahead.word("let")) or (self.ahead.word("orderby")) or (self.ahead.word("where")) else 2
def _choose_118(self): return 6 if (self.ahead.before_query_clause()) else 0
def _choose_119(self): return 2 if (self.ahead.word("let")) else 3 if (self.ahead.word("where")) else 4 if (self.ahead.word("join")) else 5 if (self.ahead.word("orderby")) else 0
def _choose_120(self): return 1 if (self.ahead.word("select")) else 2 if (self.ahead.word("group")) else 0
def _choose_121(self): return 1 if (self.ahead.word("ascending", "descending")) else 2
def _choose_122(self): return 1 if (self.ahead.word("and", "or")) else 2
def _choose_123(self): return 3 if (self.ahead.recursive_pattern()) else 0
def _choose_124(self): return 4 if (self.ahead.at("[")) else 7
def _choose_125(self): return 3 if (self.ahead.recursive_pattern()) and (self.ahead.pattern_type()) else 7
def _choose_126(self): return 3 if (self.ahead.recursive_pattern()) else 7
def _choose_127(self): return 5 if (self.ahead.at("..")) else 7
def _choose_128(self): return 1 if (self.ahead.not_pattern()) else 2 if (self.ahead.var_pattern()) else 3 if (self.ahead.recursive_pattern()) and (not self.ahead.infix_word()) or (self.ahead.recursive_pattern()) and (self.ahead.pattern_type()) else 7
def _choose_129(self): return 2 if (self.ahead.var_pattern()) else 7
def _choose_130(self): return 1 if (self.ahead.pattern_type()) else 2
def _choose_131(self): return 1 if (not self.ahead.infix_word()) else 2
def _choose_132(self): return 1 if (self.ahead.member_path()) else 2
def _choose_133(self): return 1 if (self.ahead.constant_operator()) else 2
def _choose_134(self): return 1 if (self.ahead.constant_operator()) and (self.ahead.then("{")) else 2
def _choose_135(self): return 1 if (self.ahead.constant_operator()) and (self.ahead.with_initializer()) else 2
DECISIONS: dict[int, tuple[dict[int, Any], int]] = {
    0: ({1: _choose_0, 2: _choose_1, 3: 1, 5: 1, 6: _choose_2, 7: _choose_3, 9: 1, 11: _choose_4, 12: 1, 13: _choose_3, 17: _choose_3, 18: _choose_3, 19: _choose_3, 20: _choose_3, 21: _choose_3, 22: _choose_5, 23: _choose_3, 24: _choose_3, 25: _choose_3, 26: _choose_3, 27: _choose_3, 28: _choose_6, 29: _choose_3, 30: _choose_1, 31: _choose_3, 32: _choose_3, 33: 1, 34: _choose_1, 35: _choose_7, 36: _choose_7, 37: _choose_7, 38: _choose_8, 39: _choose_3, 40: _choose_1, 41: _choose_1, 43: _choose_9, 44: _choose_9, 45: _choose_6, 46: _choose_3, 47: _choose_3, 49: _choose_10, 50: _choose_9, 51: _choose_9, 52: _choose_9, 53: _choose_9, 54: _choose_9, 59: _choose_11, 62: _choose_9, 64: _choose_9, 65: _choose_1, 66: _choose_1, 67: _choose_1, 68: _choose_1, 69: _choose_1, 70: _choose_1, 71: _choose_1, 72: _choose_1, 73: _choose_1, 74: _choose_1, 75: _choose_1, 76: _choose_1, 77: _choose_1, 78: _choose_1, 79: _choose_1, 80: _choose_1, 82: _choose_12, 84: 1, 85: 1, 86: 1, 87: 1, 88: _choose_13, 89: 1, 91: 1, 92: 1, 93: 1, 94: 1, 95: 1, 96: 1, 99: _choose_10, 100: 1, 101: _choose_9, 104: _choose_9, 105: _choose_9, 115: _choose_9, 117: _choose_9, 132: _choose_9, 133: _choose_9, 134: _choose_9, 135: _choose_9, 136: _choose_9, 137: _choose_14, 138: _choose_9, 140: _choose_9, 141: _choose_9}, 2),
    1: ({1: _choose_15, 2: _choose_16, 3: _choose_17, 5: 3, 6: _choose_18, 7: _choose_19, 9: 3, 11: _choose_20, 12: 3, 13: _choose_19, 17: _choose_19, 18: _choose_19, 19: _choose_19, 20: _choose_19, 21: _choose_19, 22: _choose_21, 23: _choose_19, 24: _choose_19, 25: _choose_19, 26: _choose_19, 27: _choose_19, 28: _choose_22, 29: _choose_19, 30: _choose_16, 31: _choose_19, 32: _choose_19, 33: _choose_17, 34: _choose_16, 35: _choose_23, 36: _choose_23, 37: _choose_23, 38: _choose_24, 39: _choose_19, 40: _choose_16, 41: _choose_16, 43: _choose_25, 44: _choose_25, 45: _choose_22, 46: _choose_19, 47: _choose_19, 49: _choose_26, 50: _choose_25, 51: _choose_25, 52: _choose_25, 53: _choose_25, 54: _choose_25, 59: _choose_27, 62: _choose_25, 64: _choose_25, 65: _choose_16, 66: _choose_16, 67: _choose_16, 68: _choose_16, 69: _choose_16, 70: _choose_16, 71: _choose_16, 72: _choose_16, 73: _choose_16, 74: _choose_16, 75: _choose_16, 76: _choose_16, 77: _choose_16, 78: _choose_16, 79: _choose_16, 80: _choose_16, 82: _choose_28, 84: 3, 85: 3, 86: 3, 87: 3, 88: _choose_29, 89: 3, 91: 3, 92: 3, 93: 3, 94: 3, 95: 3, 96: 3, 99: _choose_26, 100: 3, 101: _choose_25, 104: _choose_25, 105: _choose_25, 115: _choose_25, 117: _choose_25, 132: _choose_25, 133: _choose_25, 134: _choose_25, 135: _choose_25, 136: _choose_25, 137: _choose_30, 138: _choose_25, 140: _choose_25, 141: _choose_25}, 0),
    2: ({1: _choose_31, 2: 2, 3: 2, 6: _choose_32, 7: 2, 11: _choose_32, 13: 2, 17: 2, 18: 2, 19: 2, 20: 2, 21: 2, 22: 2, 23: 2, 24: 2, 25: 2, 26: 2, 27: 2, 28: 2, 29: 2, 30: 2, 31: 2, 32: 2, 33: 2, 34: 2, 35: _choose_33, 36: _choose_33, 37: _choose_33, 38: 2, 39: 2, 40: 2, 41: 2, 45: 2, 46: 2, 47: 2, 65: 2, 66: 2, 67: 2, 68: 2, 69: 2, 70: 2, 71: 2, 72: 2, 73: 2, 74: 2, 75: 2, 76: 2, 77: 2, 78: 2, 79: 2, 80: 2, 137: _choose_32}, 0),
    5: ({2: 1}, 2),
    6: ({3: 1}, 2),
    7: ({137: _choose_34}, 2),
    9: ({1: _choose_32, 2: 1, 3: 1, 6: 1, 7: 1, 11: 1, 13: 1, 17: 1, 18: 1, 19: 1, 20: 1, 21: 1, 22: 1, 23: 1, 24: 1, 25: 1, 26: 1, 27: 1, 28: 1, 29: 1, 30: 1, 31: 1, 32: 1, 33: 1, 34: 1, 35: _choose_35, 36: _choose_35, 37: _choose_35, 38: 1, 39: 1, 40: 1, 41: 1, 45: 1, 46: 1, 47: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 137: 1}, 2),
    10: ({1: _choose_32, 2: 1, 3: 1, 6: 1, 7: 1, 11: 1, 13: 1, 17: 1, 18: 1, 19: 1, 20: 1, 21: 1, 22: 1, 23: 1, 24: 1, 25: 1, 26: 1, 27: 1, 28: 1, 29: 1, 30: 1, 31: 1, 32: 1, 33: 1, 34: 1, 35: _choose_35, 36: _choose_35, 37: _choose_35, 38: 1, 39: 1, 40: 1, 41: 1, 45: 1, 46: 1, 47: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 137: 1}, 2),
    11: ({5: 1}, 2),
    13: ({12: _choose_36, 13: _choose_36, 137: _choose_36}, 2),
    14: ({15: _choose_37}, 2),
    16: ({41: 1}, 2),
    17: ({11: 1}, 2),
    18: ({2: 1, 3: 1, 6: 1, 17: 1, 18: 1, 19: 1, 20: 1, 21: 1, 22: 1, 23: 1, 24: 1, 25: 1, 26: 1, 27: 1, 28: 1, 29: 1, 30: 1, 31: 1, 32: 1, 33: 1, 34: _choose_38}, 2),
    20: ({137: _choose_39}, 2),
    21: ({44: 2, 48: 1, 137: _choose_40}, 0),
    22: ({44: 2, 48: 2, 137: _choose_41}, 0),
    23: ({7: 1, 13: 9, 34: 9, 35: _choose_42, 36: _choose_42, 37: _choose_42, 39: 2, 40: _choose_43, 41: 9, 45: 7, 46: 8, 47: 8, 65: 9, 66: 9, 67: 9, 68: 9, 69: 9, 70: 9, 71: 9, 72: 9, 73: 9, 74: 9, 75: 9, 76: 9, 77: 9, 78: 9, 79: 9, 80: 9, 137: _choose_44}, 0),
    24: ({2: 2, 3: 2, 6: 2, 7: 2, 11: 2, 13: 2, 17: 2, 18: 2, 19: 2, 20: 2, 21: 2, 22: 2, 23: 2, 24: 2, 25: 2, 26: 2, 27: 2, 28: 2, 29: 2, 30: 2, 31: 2, 32: 2, 33: 2, 34: 2, 35: _choose_33, 36: _choose_33, 37: _choose_33, 38: 1, 39: 2, 40: 2, 41: 2, 45: 2, 46: 2, 47: 2, 65: 2, 66: 2, 67: 2, 68: 2, 69: 2, 70: 2, 71: 2, 72: 2, 73: 2, 74: 2, 75: 2, 76: 2, 77: 2, 78: 2, 79: 2, 80: 2, 137: 2}, 0),
    25: ({2: 6, 3: 18, 6: 17, 17: 1, 18: 2, 19: 3, 20: 4, 21: 5, 22: 7, 23: 8, 24: 9, 25: 10, 26: 11, 27: 12, 28: 13, 29: 14, 30: 15, 31: 16, 32: 19, 33: 20, 34: _choose_45}, 0),
    28: ({60: 1}, 2),
    29: ({41: 1}, 2),
    30: ({41: 1}, 2),
    33: ({15: 1}, 2),
    34: ({14: 1}, 2),
    35: ({137: _choose_46}, 2),
    37: ({2: 1, 3: 1, 6: 1, 7: 1, 11: 1, 13: 1, 17: 1, 18: 1, 19: 1, 20: 1, 21: 1, 22: 1, 23: 1, 24: 1, 25: 1, 26: 1, 27: 1, 28: 1, 29: 1, 30: 1, 31: 1, 32: 1, 33: 1, 34: 1, 35: _choose_35, 36: _choose_35, 37: _choose_35, 38: 1, 39: 1, 40: 1, 41: 1, 45: 1, 46: 1, 47: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 137: 1}, 2),
    38: ({5: 1}, 2),
    40: ({15: _choose_37}, 2),
    43: ({5: 1}, 2),
    46: ({4: 1}, 2),
    49: ({137: _choose_46}, 2),
    52: ({23: 1, 34: 1, 44: 1, 56: 1, 57: 1, 58: 1, 59: 1}, 2),
    54: ({137: _choose_46}, 2),
    56: ({137: _choose_39}, 2),
    60: ({137: _choose_39}, 2),
    64: ({2: 2, 9: 1, 11: 2, 28: 2, 30: 2, 34: 2, 38: 2, 40: 2, 41: 2, 43: 2, 44: 2, 45: 2, 49: 2, 50: 2, 51: 2, 52: 2, 53: 2, 54: 2, 62: 2, 64: 2, 65: 2, 66: 2, 67: 2, 68: 2, 69: 2, 70: 2, 71: 2, 72: 2, 73: 2, 74: 2, 75: 2, 76: 2, 77: 2, 78: 2, 79: 2, 80: 2, 82: 2, 94: 2, 99: 2, 101: 2, 104: 2, 105: 2, 115: 2, 117: 2, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: 2, 138: 2, 140: 2, 141: 2}, 0),
    66: ({137: _choose_46}, 2),
    68: ({4: 1}, 2),
    72: ({2: 1, 3: 1, 6: 1, 11: 1, 17: 1, 18: 1, 19: 1, 20: 1, 21: 1, 22: 1, 23: 1, 24: 1, 25: 1, 26: 1, 27: 1, 28: 1, 29: 1, 30: 1, 31: 1, 32: 1, 33: 1, 34: _choose_38, 38: 1, 137: _choose_47}, 2),
    73: ({11: 1}, 2),
    74: ({2: 1, 3: 1, 6: 1, 17: 1, 18: 1, 19: 1, 20: 1, 21: 1, 22: 1, 23: 1, 24: 1, 25: 1, 26: 1, 27: 1, 28: 1, 29: 1, 30: 1, 31: 1, 32: 1, 33: 1, 34: _choose_38}, 2),
    75: ({2: 2, 3: 2, 6: 2, 11: 2, 17: 2, 18: 2, 19: 2, 20: 2, 21: 2, 22: 2, 23: 2, 24: 2, 25: 2, 26: 2, 27: 2, 28: 2, 29: 2, 30: 2, 31: 2, 32: 2, 33: 2, 34: _choose_48, 38: 1, 137: _choose_49}, 0),
    79: ({23: 1, 34: 1, 44: 1, 56: 1, 57: 1, 58: 1, 59: 1}, 2),
    86: ({15: 1}, 2),
    87: ({63: 1}, 2),
    88: ({28: 2, 34: 5, 35: 1, 36: 1, 40: 5, 41: 5, 62: 1, 65: 5, 66: 5, 67: 5, 68: 5, 69: 5, 70: 5, 71: 5, 72: 5, 73: 5, 74: 5, 75: 5, 76: 5, 77: 5, 78: 5, 79: 5, 80: 5, 137: _choose_50}, 0),
    91: ({8: 1}, 2),
    93: ({11: _choose_51, 63: _choose_51, 64: _choose_51}, 2),
    96: ({81: 1}, 2),
    97: ({60: 1}, 2),
    106: ({23: 1, 34: 1, 44: 1, 56: 1, 57: 1, 58: 1, 59: 1}, 2),
    107: ({23: 1, 34: 1, 44: 1, 56: 1, 57: 1, 58: 1, 59: 1}, 2),
    109: ({1: _choose_52, 2: _choose_53, 3: _choose_54, 5: 23, 6: _choose_55, 9: 8, 11: _choose_53, 12: 10, 22: _choose_55, 28: _choose_56, 30: _choose_53, 33: 22, 34: _choose_53, 38: _choose_57, 40: _choose_53, 41: _choose_53, 43: _choose_56, 44: _choose_56, 45: _choose_56, 49: _choose_58, 50: _choose_56, 51: _choose_56, 52: _choose_56, 53: _choose_56, 54: _choose_56, 59: _choose_55, 62: _choose_56, 64: _choose_56, 65: _choose_53, 66: _choose_53, 67: _choose_53, 68: _choose_53, 69: _choose_53, 70: _choose_53, 71: _choose_53, 72: _choose_53, 73: _choose_53, 74: _choose_53, 75: _choose_53, 76: _choose_53, 77: _choose_53, 78: _choose_53, 79: _choose_53, 80: _choose_53, 82: _choose_59, 84: 9, 85: 12, 86: 13, 87: 11, 88: _choose_60, 89: 14, 91: 15, 92: 15, 93: 16, 94: _choose_61, 95: 18, 96: 19, 99: _choose_58, 100: 20, 101: _choose_56, 104: _choose_56, 105: _choose_56, 115: _choose_56, 117: _choose_56, 132: _choose_56, 133: _choose_56, 134: _choose_56, 135: _choose_56, 136: _choose_56, 137: _choose_62, 138: _choose_56, 140: _choose_56, 141: _choose_56}, 0),
    110: ({1: _choose_63, 2: _choose_64, 3: 1, 5: 1, 6: _choose_11, 9: 1, 11: _choose_64, 12: 1, 22: _choose_11, 28: _choose_9, 30: _choose_64, 33: 1, 34: _choose_64, 38: _choose_65, 40: _choose_64, 41: _choose_64, 43: _choose_9, 44: _choose_9, 45: _choose_9, 49: _choose_10, 50: _choose_9, 51: _choose_9, 52: _choose_9, 53: _choose_9, 54: _choose_9, 59: _choose_11, 62: _choose_9, 64: _choose_9, 65: _choose_64, 66: _choose_64, 67: _choose_64, 68: _choose_64, 69: _choose_64, 70: _choose_64, 71: _choose_64, 72: _choose_64, 73: _choose_64, 74: _choose_64, 75: _choose_64, 76: _choose_64, 77: _choose_64, 78: _choose_64, 79: _choose_64, 80: _choose_64, 82: _choose_12, 84: 1, 85: 1, 86: 1, 87: 1, 88: _choose_13, 89: 1, 91: 1, 92: 1, 93: 1, 94: 1, 95: 1, 96: 1, 99: _choose_10, 100: 1, 101: _choose_9, 104: _choose_9, 105: _choose_9, 115: _choose_9, 117: _choose_9, 132: _choose_9, 133: _choose_9, 134: _choose_9, 135: _choose_9, 136: _choose_9, 137: _choose_66, 138: _choose_9, 140: _choose_9, 141: _choose_9}, 2),
    111: ({5: 1}, 2),
    114: ({137: _choose_67}, 0),
    117: ({83: _choose_68}, 2),
    118: ({83: 1}, 2),
    120: ({2: 2, 11: 2, 28: 2, 30: 2, 34: _choose_11, 38: 2, 40: _choose_11, 41: _choose_11, 43: 2, 44: 2, 45: 2, 49: 2, 50: 2, 51: 2, 52: 2, 53: 2, 54: 2, 59: _choose_69, 62: 2, 64: 2, 65: _choose_11, 66: _choose_11, 67: _choose_11, 68: _choose_11, 69: _choose_11, 70: _choose_11, 71: _choose_11, 72: _choose_11, 73: _choose_11, 74: _choose_11, 75: _choose_11, 76: _choose_11, 77: _choose_11, 78: _choose_11, 79: _choose_11, 80: _choose_11, 82: 2, 94: 2, 99: 2, 101: 2, 104: 2, 105: 2, 115: 2, 117: 2, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: _choose_11, 138: 2, 140: 2, 141: 2}, 3),
    121: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    123: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    125: ({2: _choose_70, 11: _choose_70, 28: _choose_70, 30: _choose_70, 34: _choose_71, 38: _choose_70, 40: _choose_71, 41: _choose_71, 43: _choose_70, 44: _choose_70, 49: _choose_70, 53: _choose_70, 54: _choose_70, 59: 2, 62: _choose_70, 65: _choose_71, 66: _choose_71, 67: _choose_71, 68: _choose_71, 69: _choose_71, 70: _choose_71, 71: _choose_71, 72: _choose_71, 73: _choose_71, 74: _choose_71, 75: _choose_71, 76: _choose_71, 77: _choose_71, 78: _choose_71, 79: _choose_71, 80: _choose_71, 94: _choose_70, 99: _choose_70, 132: _choose_70, 133: _choose_70, 134: _choose_70, 135: _choose_70, 136: _choose_70, 137: 2, 140: _choose_70, 141: _choose_70}, 0),
    126: ({38: 1}, 2),
    127: ({62: _choose_72, 90: _choose_72}, 2),
    128: ({62: _choose_72, 90: _choose_72}, 2),
    129: ({1: _choose_73, 2: _choose_74, 3: _choose_75, 5: _choose_75, 6: _choose_76, 9: _choose_75, 11: _choose_74, 12: _choose_75, 22: _choose_76, 28: _choose_77, 30: _choose_74, 33: _choose_75, 34: _choose_74, 38: _choose_78, 40: _choose_74, 41: _choose_74, 43: _choose_77, 44: _choose_77, 45: _choose_77, 49: _choose_79, 50: _choose_77, 51: _choose_77, 52: _choose_77, 53: _choose_77, 54: _choose_77, 59: _choose_76, 62: _choose_77, 64: _choose_77, 65: _choose_74, 66: _choose_74, 67: _choose_74, 68: _choose_74, 69: _choose_74, 70: _choose_74, 71: _choose_74, 72: _choose_74, 73: _choose_74, 74: _choose_74, 75: _choose_74, 76: _choose_74, 77: _choose_74, 78: _choose_74, 79: _choose_74, 80: _choose_74, 82: _choose_80, 84: _choose_75, 85: _choose_75, 86: _choose_75, 87: _choose_75, 88: _choose_81, 89: _choose_75, 91: _choose_75, 92: _choose_75, 93: _choose_75, 94: _choose_75, 95: _choose_75, 96: _choose_75, 99: _choose_79, 100: _choose_75, 101: _choose_77, 104: _choose_77, 105: _choose_77, 115: _choose_77, 117: _choose_77, 132: _choose_77, 133: _choose_77, 134: _choose_77, 135: _choose_77, 136: _choose_77, 137: _choose_82, 138: _choose_77, 140: _choose_77, 141: _choose_77}, 2),
    130: ({137: _choose_83}, 2),
    133: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    134: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    136: ({98: 1}, 2),
    137: ({97: 1}, 2),
    141: ({41: 1}, 2),
    142: ({137: _choose_83}, 2),
    144: ({2: 2, 11: 2, 28: 2, 30: 2, 34: _choose_11, 38: 2, 40: _choose_11, 41: _choose_11, 43: 2, 44: 2, 45: 2, 49: 2, 50: 2, 51: 2, 52: 2, 53: 2, 54: 2, 59: _choose_84, 62: 2, 64: 2, 65: _choose_11, 66: _choose_11, 67: _choose_11, 68: _choose_11, 69: _choose_11, 70: _choose_11, 71: _choose_11, 72: _choose_11, 73: _choose_11, 74: _choose_11, 75: _choose_11, 76: _choose_11, 77: _choose_11, 78: _choose_11, 79: _choose_11, 80: _choose_11, 82: 2, 94: 2, 99: 2, 101: 2, 104: 2, 105: 2, 115: 2, 117: 2, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: _choose_11, 138: 2, 140: 2, 141: 2}, 0),
    145: ({60: 1, 61: 1, 64: 1, 89: _choose_85, 101: 1, 102: 1, 103: 1, 104: 1, 105: 1, 106: 1, 107: 1, 108: 1, 109: 1, 110: 1, 111: 1, 112: 1, 113: 1, 114: 1, 115: 1, 116: 1, 117: 1, 118: 1, 137: _choose_86, 139: 1}, 2),
    146: ({4: 1, 63: 2, 119: 1, 120: 1, 121: 1, 122: 1, 123: 1, 124: 1, 125: 1, 126: 1, 127: 1, 128: 1, 129: 1, 130: 1}, 3),
    147: ({2: _choose_87, 11: _choose_87, 28: 2, 30: _choose_87, 34: _choose_88, 38: 2, 40: _choose_88, 41: _choose_87, 43: 2, 44: 2, 45: 2, 49: 2, 50: 2, 51: 2, 52: 2, 53: 2, 54: 2, 62: 2, 64: 2, 65: _choose_88, 66: _choose_88, 67: _choose_88, 68: _choose_88, 69: _choose_88, 70: _choose_88, 71: _choose_88, 72: _choose_88, 73: _choose_88, 74: _choose_88, 75: _choose_88, 76: _choose_88, 77: _choose_88, 78: _choose_88, 79: _choose_88, 80: _choose_88, 82: 2, 94: 2, 99: 2, 101: 2, 104: 2, 105: 2, 115: 2, 117: 2, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: _choose_89, 138: 2, 140: 2, 141: 2}, 0),
    148: ({60: 1, 61: 1, 64: 1, 89: _choose_85, 101: 1, 102: 1, 103: 1, 104: 1, 105: 1, 106: 1, 107: 1, 108: 1, 109: 1, 110: 1, 111: 1, 112: 1, 113: 1, 114: 1, 115: 1, 116: 1, 117: 1, 118: 1, 137: _choose_86, 139: 1}, 2),
    149: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    150: ({60: 1, 61: 1, 64: 1, 89: _choose_90, 101: 2, 102: 3, 103: 4, 104: 1, 105: 1, 106: 1, 107: 1, 108: 1, 109: 1, 110: 1, 111: 1, 112: 1, 113: 1, 114: 1, 115: 1, 116: 1, 117: 1, 118: 1, 137: _choose_91, 139: 1}, 0),
    153: ({15: _choose_37}, 2),
    155: ({2: 1, 9: _choose_92, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 55: _choose_92, 60: 1, 61: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 108: 1, 109: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    156: ({137: _choose_83}, 2),
    157: ({2: 2, 9: _choose_93, 11: 2, 28: 2, 30: 2, 34: 2, 38: _choose_94, 40: 2, 41: 2, 43: 2, 44: 2, 45: 2, 49: 2, 50: 2, 51: 2, 52: 2, 53: 2, 54: 2, 55: _choose_93, 60: 2, 61: 2, 62: 2, 64: 2, 65: 2, 66: 2, 67: 2, 68: 2, 69: 2, 70: 2, 71: 2, 72: 2, 73: 2, 74: 2, 75: 2, 76: 2, 77: 2, 78: 2, 79: 2, 80: 2, 82: 2, 94: 2, 99: 2, 101: 2, 104: 2, 105: 2, 108: 2, 109: 2, 115: 2, 117: 2, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: 2, 138: 2, 140: 2, 141: 2}, 0),
    158: ({81: 1}, 2),
    159: ({60: _choose_95}, 2),
    161: ({8: 1, 11: 1, 38: _choose_96, 41: 1, 50: 1, 51: 1, 52: 1, 63: _choose_97, 131: 1}, 2),
    162: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    163: ({2: 2, 11: 2, 28: 2, 30: 2, 34: 2, 38: 2, 40: 2, 41: _choose_98, 43: 2, 44: 2, 45: 3, 49: 2, 50: 3, 51: 3, 52: 3, 53: 2, 54: 2, 62: 2, 64: 3, 65: 2, 66: 2, 67: 2, 68: 2, 69: 2, 70: 2, 71: 2, 72: 2, 73: 2, 74: 2, 75: 2, 76: 2, 77: 2, 78: 2, 79: 2, 80: 2, 82: 3, 94: 2, 99: 2, 101: 4, 104: 3, 105: 3, 115: 3, 117: 3, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: 2, 138: 2, 140: 2, 141: 2}, 0),
    164: ({60: _choose_95}, 2),
    165: ({8: 1, 11: 3, 38: _choose_99, 41: 2, 50: 6, 51: 4, 52: 5, 63: _choose_100, 131: 1}, 0),
    169: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 56: 1, 57: 1, 59: _choose_101, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    171: ({137: _choose_36}, 2),
    172: ({34: 1, 56: 1, 57: 1}, 2),
    173: ({2: 2, 11: 2, 28: 2, 30: 2, 34: _choose_101, 38: 2, 40: _choose_101, 41: _choose_101, 43: 2, 44: 2, 45: 2, 49: 2, 50: 2, 51: 2, 52: 2, 53: 2, 54: 2, 59: _choose_102, 62: 2, 64: 2, 65: _choose_101, 66: _choose_101, 67: _choose_101, 68: _choose_101, 69: _choose_101, 70: _choose_101, 71: _choose_101, 72: _choose_101, 73: _choose_101, 74: _choose_101, 75: _choose_101, 76: _choose_101, 77: _choose_101, 78: _choose_101, 79: _choose_101, 80: _choose_101, 82: 2, 94: 2, 99: 2, 101: 2, 104: 2, 105: 2, 115: 2, 117: 2, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: _choose_101, 138: 2, 140: 2, 141: 2}, 0),
    178: ({41: 1}, 2),
    183: ({9: 1}, 2),
    184: ({9: 1}, 2),
    186: ({11: _choose_103, 63: _choose_103, 64: _choose_103}, 2),
    187: ({9: 1}, 2),
    189: ({9: 3, 11: _choose_104, 34: 4, 40: 4, 41: _choose_105, 63: _choose_104, 64: _choose_104, 65: 4, 66: 4, 67: 4, 68: 4, 69: 4, 70: 4, 71: 4, 72: 4, 73: 4, 74: 4, 75: 4, 76: 4, 77: 4, 78: 4, 79: 4, 80: 4, 137: 4}, 0),
    190: ({2: _choose_106, 9: _choose_106, 11: _choose_106, 15: _choose_107, 28: _choose_106, 30: _choose_106, 34: _choose_106, 38: _choose_106, 40: _choose_106, 41: _choose_106, 43: _choose_106, 44: _choose_106, 45: _choose_106, 49: _choose_106, 50: _choose_106, 51: _choose_106, 52: _choose_106, 53: _choose_106, 54: _choose_106, 62: _choose_106, 64: _choose_106, 65: _choose_106, 66: _choose_106, 67: _choose_106, 68: _choose_106, 69: _choose_106, 70: _choose_106, 71: _choose_106, 72: _choose_106, 73: _choose_106, 74: _choose_106, 75: _choose_106, 76: _choose_106, 77: _choose_106, 78: _choose_106, 79: _choose_106, 80: _choose_106, 82: _choose_106, 94: _choose_106, 99: _choose_106, 101: _choose_106, 104: _choose_106, 105: _choose_106, 115: _choose_106, 117: _choose_106, 132: _choose_106, 133: _choose_106, 134: _choose_106, 135: _choose_106, 136: _choose_106, 137: _choose_106, 138: _choose_106, 140: _choose_106, 141: _choose_106}, 0),
    191: ({2: _choose_108, 9: _choose_108, 11: _choose_108, 15: _choose_37, 28: _choose_108, 30: _choose_108, 34: _choose_108, 38: _choose_108, 40: _choose_108, 41: _choose_108, 43: _choose_108, 44: _choose_108, 45: _choose_108, 49: _choose_108, 50: _choose_108, 51: _choose_108, 52: _choose_108, 53: _choose_108, 54: _choose_108, 62: _choose_108, 64: _choose_108, 65: _choose_108, 66: _choose_108, 67: _choose_108, 68: _choose_108, 69: _choose_108, 70: _choose_108, 71: _choose_108, 72: _choose_108, 73: _choose_108, 74: _choose_108, 75: _choose_108, 76: _choose_108, 77: _choose_108, 78: _choose_108, 79: _choose_108, 80: _choose_108, 82: _choose_108, 94: _choose_108, 99: _choose_108, 101: _choose_108, 104: _choose_108, 105: _choose_108, 115: _choose_108, 117: _choose_108, 132: _choose_108, 133: _choose_108, 134: _choose_108, 135: _choose_108, 136: _choose_108, 137: _choose_108, 138: _choose_108, 140: _choose_108, 141: _choose_108}, 2),
    193: ({2: 1, 9: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    194: ({2: 4, 9: 3, 11: _choose_109, 28: 4, 30: 4, 34: 4, 38: 4, 40: 4, 41: 4, 43: 4, 44: 4, 45: 4, 49: 4, 50: 4, 51: 4, 52: 4, 53: 4, 54: 4, 62: 4, 64: 4, 65: 4, 66: 4, 67: 4, 68: 4, 69: 4, 70: 4, 71: 4, 72: 4, 73: 4, 74: 4, 75: 4, 76: 4, 77: 4, 78: 4, 79: 4, 80: 4, 82: 4, 94: 4, 99: 4, 101: 4, 104: 4, 105: 4, 115: 4, 117: 4, 132: 4, 133: 4, 134: 4, 135: 4, 136: 4, 137: _choose_110, 138: 4, 140: 4, 141: 4}, 0),
    195: ({15: _choose_37}, 2),
    197: ({2: 1, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    198: ({101: 1}, 2),
    199: ({11: 1}, 2),
    200: ({2: 1, 30: 1}, 2),
    201: ({34: _choose_111, 40: _choose_111, 41: _choose_111, 65: _choose_111, 66: _choose_111, 67: _choose_111, 68: _choose_111, 69: _choose_111, 70: _choose_111, 71: _choose_111, 72: _choose_111, 73: _choose_111, 74: _choose_111, 75: _choose_111, 76: _choose_111, 77: _choose_111, 78: _choose_111, 79: _choose_111, 80: _choose_111, 137: _choose_111}, 2),
    203: ({11: 1, 23: 1, 34: 1, 40: _choose_112, 41: _choose_112, 44: 1, 56: 1, 57: 1, 58: 1, 59: 1, 65: _choose_112, 66: _choose_112, 67: _choose_112, 68: _choose_112, 69: _choose_112, 70: _choose_112, 71: _choose_112, 72: _choose_112, 73: _choose_112, 74: _choose_112, 75: _choose_112, 76: _choose_112, 77: _choose_112, 78: _choose_112, 79: _choose_112, 80: _choose_112, 137: 1}, 2),
    204: ({34: _choose_113, 40: _choose_113, 41: 2, 65: _choose_113, 66: _choose_113, 67: _choose_113, 68: _choose_113, 69: _choose_113, 70: _choose_113, 71: _choose_113, 72: _choose_113, 73: _choose_113, 74: _choose_113, 75: _choose_113, 76: _choose_113, 77: _choose_113, 78: _choose_113, 79: _choose_113, 80: _choose_113, 137: _choose_114}, 0),
    205: ({2: 2, 9: 1, 11: 2, 28: 2, 30: 2, 34: 2, 38: 2, 40: 2, 41: 2, 43: 2, 44: 2, 45: 2, 49: 2, 50: 2, 51: 2, 52: 2, 53: 2, 54: 2, 62: 2, 64: 2, 65: 2, 66: 2, 67: 2, 68: 2, 69: 2, 70: 2, 71: 2, 72: 2, 73: 2, 74: 2, 75: 2, 76: 2, 77: 2, 78: 2, 79: 2, 80: 2, 82: 2, 94: 2, 99: 2, 101: 2, 104: 2, 105: 2, 115: 2, 117: 2, 132: 2, 133: 2, 134: 2, 135: 2, 136: 2, 137: 2, 138: 2, 140: 2, 141: 2}, 0),
    206: ({11: 1}, 2),
    207: ({23: 1, 34: 1, 44: 1, 56: 1, 57: 1, 58: 1, 59: 1}, 2),
    208: ({34: _choose_112, 40: _choose_112, 41: _choose_112, 65: _choose_112, 66: _choose_112, 67: _choose_112, 68: _choose_112, 69: _choose_112, 70: _choose_112, 71: _choose_112, 72: _choose_112, 73: _choose_112, 74: _choose_112, 75: _choose_112, 76: _choose_112, 77: _choose_112, 78: _choose_112, 79: _choose_112, 80: _choose_112, 137: _choose_112}, 2),
    212: ({137: _choose_115}, 2),
    213: ({38: _choose_116, 136: 1, 137: _choose_117}, 2),
    214: ({38: _choose_118, 136: 1, 137: _choose_119}, 0),
    215: ({38: 3, 137: _choose_120}, 0),
    216: ({34: _choose_112, 40: _choose_112, 41: _choose_112, 65: _choose_112, 66: _choose_112, 67: _choose_112, 68: _choose_112, 69: _choose_112, 70: _choose_112, 71: _choose_112, 72: _choose_112, 73: _choose_112, 74: _choose_112, 75: _choose_112, 76: _choose_112, 77: _choose_112, 78: _choose_112, 79: _choose_112, 80: _choose_112, 137: _choose_112}, 2),
    217: ({34: _choose_112, 40: _choose_112, 41: _choose_112, 65: _choose_112, 66: _choose_112, 67: _choose_112, 68: _choose_112, 69: _choose_112, 70: _choose_112, 71: _choose_112, 72: _choose_112, 73: _choose_112, 74: _choose_112, 75: _choose_112, 76: _choose_112, 77: _choose_112, 78: _choose_112, 79: _choose_112, 80: _choose_112, 137: _choose_112}, 2),
    218: ({137: _choose_115}, 2),
    219: ({15: 1}, 2),
    220: ({137: _choose_121}, 2),
    221: ({137: _choose_122}, 2),
    222: ({2: 7, 9: _choose_123, 11: _choose_124, 28: 7, 30: 7, 34: _choose_125, 38: 7, 40: _choose_125, 41: _choose_126, 43: 7, 44: 7, 45: 7, 49: 7, 50: 7, 51: 7, 52: 7, 53: 7, 54: 7, 60: 6, 61: 6, 62: 7, 64: 7, 65: _choose_125, 66: _choose_125, 67: _choose_125, 68: _choose_125, 69: _choose_125, 70: _choose_125, 71: _choose_125, 72: _choose_125, 73: _choose_125, 74: _choose_125, 75: _choose_125, 76: _choose_125, 77: _choose_125, 78: _choose_125, 79: _choose_125, 80: _choose_125, 82: 7, 94: 7, 99: 7, 101: _choose_127, 104: 7, 105: 7, 108: 6, 109: 6, 115: 7, 117: 7, 132: 7, 133: 7, 134: 7, 135: 7, 136: 7, 137: _choose_128, 138: 7, 140: _choose_129, 141: 7}, 0),
    223: ({34: _choose_130, 40: _choose_130, 41: _choose_130, 65: _choose_130, 66: _choose_130, 67: _choose_130, 68: _choose_130, 69: _choose_130, 70: _choose_130, 71: _choose_130, 72: _choose_130, 73: _choose_130, 74: _choose_130, 75: _choose_130, 76: _choose_130, 77: _choose_130, 78: _choose_130, 79: _choose_130, 80: _choose_130, 137: _choose_130}, 2),
    224: ({41: 1}, 2),
    225: ({9: 1}, 2),
    226: ({137: _choose_131}, 2),
    228: ({2: 1, 9: _choose_92, 11: 1, 15: _choose_92, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 42: _choose_92, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 60: 1, 61: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 108: 1, 109: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    229: ({15: _choose_37}, 2),
    231: ({2: 1, 9: _choose_92, 10: _choose_92, 11: 1, 15: _choose_92, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 60: 1, 61: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 108: 1, 109: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    233: ({137: _choose_132}, 2),
    234: ({15: _choose_37}, 2),
    236: ({2: 1, 9: _choose_92, 11: 1, 15: _choose_92, 16: _choose_92, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 60: 1, 61: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 108: 1, 109: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    237: ({137: _choose_131}, 2),
    238: ({2: 1, 9: _choose_92, 11: 1, 28: 1, 30: 1, 34: 1, 38: 1, 40: 1, 41: 1, 43: 1, 44: 1, 45: 1, 49: 1, 50: 1, 51: 1, 52: 1, 53: 1, 54: 1, 60: 1, 61: 1, 62: 1, 64: 1, 65: 1, 66: 1, 67: 1, 68: 1, 69: 1, 70: 1, 71: 1, 72: 1, 73: 1, 74: 1, 75: 1, 76: 1, 77: 1, 78: 1, 79: 1, 80: 1, 82: 1, 94: 1, 99: 1, 101: 1, 104: 1, 105: 1, 108: 1, 109: 1, 115: 1, 117: 1, 132: 1, 133: 1, 134: 1, 135: 1, 136: 1, 137: 1, 138: 1, 140: 1, 141: 1}, 2),
    239: ({60: _choose_133, 61: _choose_133, 64: _choose_133, 89: _choose_134, 101: _choose_133, 102: _choose_133, 103: _choose_133, 104: _choose_133, 105: _choose_133, 106: _choose_133, 107: _choose_133, 108: _choose_133, 109: _choose_133, 110: _choose_133, 111: _choose_133, 112: _choose_133, 113: _choose_133, 114: _choose_133, 115: _choose_133, 116: _choose_133, 117: _choose_133, 118: _choose_133, 137: _choose_135, 139: _choose_133}, 2),
}
