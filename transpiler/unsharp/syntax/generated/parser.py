"""Written by scripts/generate_parser.py from grammar/CSharp.g4. Do not edit."""
from antlr4 import Parser, RecognitionException, Token
from unsharp.syntax.context import Context

class CSharpParser(Parser):
    EOF = Token.EOF
    T__0 = 1
    T__1 = 2
    T__2 = 3
    T__3 = 4
    T__4 = 5
    T__5 = 6
    T__6 = 7
    T__7 = 8
    T__8 = 9
    T__9 = 10
    T__10 = 11
    T__11 = 12
    T__12 = 13
    T__13 = 14
    T__14 = 15
    T__15 = 16
    T__16 = 17
    T__17 = 18
    T__18 = 19
    T__19 = 20
    T__20 = 21
    T__21 = 22
    T__22 = 23
    T__23 = 24
    T__24 = 25
    T__25 = 26
    T__26 = 27
    T__27 = 28
    T__28 = 29
    T__29 = 30
    T__30 = 31
    T__31 = 32
    T__32 = 33
    T__33 = 34
    T__34 = 35
    T__35 = 36
    T__36 = 37
    T__37 = 38
    T__38 = 39
    T__39 = 40
    T__40 = 41
    T__41 = 42
    T__42 = 43
    T__43 = 44
    T__44 = 45
    T__45 = 46
    T__46 = 47
    T__47 = 48
    T__48 = 49
    T__49 = 50
    T__50 = 51
    T__51 = 52
    T__52 = 53
    T__53 = 54
    T__54 = 55
    T__55 = 56
    T__56 = 57
    T__57 = 58
    T__58 = 59
    T__59 = 60
    T__60 = 61
    T__61 = 62
    T__62 = 63
    T__63 = 64
    T__64 = 65
    T__65 = 66
    T__66 = 67
    T__67 = 68
    T__68 = 69
    T__69 = 70
    T__70 = 71
    T__71 = 72
    T__72 = 73
    T__73 = 74
    T__74 = 75
    T__75 = 76
    T__76 = 77
    T__77 = 78
    T__78 = 79
    T__79 = 80
    T__80 = 81
    T__81 = 82
    T__82 = 83
    T__83 = 84
    T__84 = 85
    T__85 = 86
    T__86 = 87
    T__87 = 88
    T__88 = 89
    T__89 = 90
    T__90 = 91
    T__91 = 92
    T__92 = 93
    T__93 = 94
    T__94 = 95
    T__95 = 96
    T__96 = 97
    T__97 = 98
    T__98 = 99
    T__99 = 100
    T__100 = 101
    T__101 = 102
    T__102 = 103
    T__103 = 104
    T__104 = 105
    T__105 = 106
    T__106 = 107
    T__107 = 108
    T__108 = 109
    T__109 = 110
    T__110 = 111
    T__111 = 112
    T__112 = 113
    T__113 = 114
    T__114 = 115
    T__115 = 116
    T__116 = 117
    T__117 = 118
    T__118 = 119
    T__119 = 120
    T__120 = 121
    T__121 = 122
    T__122 = 123
    T__123 = 124
    T__124 = 125
    T__125 = 126
    T__126 = 127
    T__127 = 128
    T__128 = 129
    T__129 = 130
    T__130 = 131
    T__131 = 132
    T__132 = 133
    T__133 = 134
    T__134 = 135
    T__135 = 136
    IDENTIFIER = 137
    LITERAL = 138
    JOINED_GREATER = 139
    DECONSTRUCTING_VAR = 140
    STRING_START = 141
    STRING_TEXT = 142
    STRING_END = 143
    HOLE_START = 144
    HOLE_FORMAT = 145
    HOLE_END = 146
    FLAWED = 147

    class UnitContext(Context):

        def __init__(self):
            self.items = []

    def unit(self):
        localctx = CSharpParser.UnitContext()
        self.enterRule(localctx)
        try:
            _alt = self.predict(0)
            while _alt != 2:
                if _alt == 1:
                    localctx._topItem = self.topItem()
                    localctx.items.append(localctx._topItem)
                _alt = self.predict(0)
            self.match(CSharpParser.EOF)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TopItemContext(Context):
        pass

    def topItem(self):
        localctx = CSharpParser.TopItemContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(1)
            if la_ == 1:
                if not self.ahead.directive():
                    self.refuse()
                self.directive()
            elif la_ == 2:
                if not self.ahead.top_member():
                    self.refuse()
                self.member()
            elif la_ == 3:
                self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class NamespaceItemContext(Context):
        pass

    def namespaceItem(self):
        localctx = CSharpParser.NamespaceItemContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(2)
            if la_ == 1:
                if not self.ahead.directive():
                    self.refuse()
                self.directive()
            elif la_ == 2:
                self.member()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DirectiveContext(Context):
        pass

    def directive(self):
        localctx = CSharpParser.DirectiveContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [1, 137]:
                self.usingDirective()
            elif token in [6]:
                self.externAlias()
            elif token in [11]:
                self.globalAttributes()
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class UsingDirectiveContext(Context):
        isGlobal = None
        isStatic = None
        alias = None
        target = None

    def usingDirective(self):
        localctx = CSharpParser.UsingDirectiveContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if _la == 137:
                localctx.isGlobal = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__0)
            la_ = self.predict(5)
            if la_ == 1:
                localctx.isStatic = self.match(CSharpParser.T__1)
            la_ = self.predict(6)
            if la_ == 1:
                self.match(CSharpParser.T__2)
            la_ = self.predict(7)
            if la_ == 1:
                if not self.ahead.then('='):
                    self.refuse()
                localctx.alias = self.match(CSharpParser.IDENTIFIER)
                self.match(CSharpParser.T__3)
            localctx.target = self.typeSyntax()
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ExternAliasContext(Context):
        pass

    def externAlias(self):
        localctx = CSharpParser.ExternAliasContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__5)
            self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class GlobalAttributesContext(Context):
        pass

    def globalAttributes(self):
        localctx = CSharpParser.GlobalAttributesContext()
        self.enterRule(localctx)
        try:
            self.attributeSection()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class NamespaceDeclarationContext(Context):

        def __init__(self):
            self.names = []
            self.items = []

    def namespaceDeclaration(self):
        localctx = CSharpParser.NamespaceDeclarationContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__6)
            localctx._IDENTIFIER = self.match(CSharpParser.IDENTIFIER)
            localctx.names.append(localctx._IDENTIFIER)
            _la = self.kinds[self.index]
            while _la == 8:
                self.match(CSharpParser.T__7)
                localctx._IDENTIFIER = self.match(CSharpParser.IDENTIFIER)
                localctx.names.append(localctx._IDENTIFIER)
                _la = self.kinds[self.index]
            token = self.kinds[self.index]
            if token in [5]:
                self.match(CSharpParser.T__4)
                _alt = self.predict(9)
                while _alt != 2:
                    if _alt == 1:
                        localctx._namespaceItem = self.namespaceItem()
                        localctx.items.append(localctx._namespaceItem)
                    _alt = self.predict(9)
            elif token in [9]:
                self.match(CSharpParser.T__8)
                _alt = self.predict(10)
                while _alt != 2:
                    if _alt == 1:
                        localctx._namespaceItem = self.namespaceItem()
                        localctx.items.append(localctx._namespaceItem)
                    _alt = self.predict(10)
                self.match(CSharpParser.T__9)
                la_ = self.predict(11)
                if la_ == 1:
                    self.match(CSharpParser.T__4)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class AttributeSectionContext(Context):
        target = None

        def __init__(self):
            self.items = []

    def attributeSection(self):
        localctx = CSharpParser.AttributeSectionContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__10)
            la_ = self.predict(13)
            if la_ == 1:
                if not self.ahead.then(':'):
                    self.refuse()
                localctx.target = self.index
                _la = self.kinds[self.index]
                if not (_la == 12 or _la == 13 or _la == 137):
                    localctx.target = self.refuse()
                else:
                    self.consume()
                self.match(CSharpParser.T__13)
            localctx._attribute = self.attribute()
            localctx.items.append(localctx._attribute)
            _alt = self.predict(14)
            while _alt != 2:
                if _alt == 1:
                    if not self.ahead.another():
                        self.refuse()
                    self.match(CSharpParser.T__14)
                    localctx._attribute = self.attribute()
                    localctx.items.append(localctx._attribute)
                _alt = self.predict(14)
            _la = self.kinds[self.index]
            if _la == 15:
                self.match(CSharpParser.T__14)
            self.match(CSharpParser.T__15)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class AttributeContext(Context):
        name = None
        arguments = None

    def attribute(self):
        localctx = CSharpParser.AttributeContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.typeSyntax()
            la_ = self.predict(16)
            if la_ == 1:
                localctx.arguments = self.argumentList()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class MemberContext(Context):
        isEvent = None
        result = None
        owner = None

        def __init__(self):
            self.attributes = []
            self.modifiers = []

    def member(self):
        localctx = CSharpParser.MemberContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(24)
            if la_ == 1:
                self.omitted()
            elif la_ == 2:
                _alt = self.predict(17)
                while _alt != 2:
                    if _alt == 1:
                        localctx._attributeSection = self.attributeSection()
                        localctx.attributes.append(localctx._attributeSection)
                    _alt = self.predict(17)
                _alt = self.predict(18)
                while _alt != 2:
                    if _alt == 1:
                        localctx._modifier = self.modifier()
                        localctx.modifiers.append(localctx._modifier)
                    _alt = self.predict(18)
                la_ = self.predict(23)
                if la_ == 1:
                    self.namespaceDeclaration()
                elif la_ == 2:
                    self.enumDeclaration()
                elif la_ == 3:
                    if not self.ahead.type_declaration():
                        self.refuse()
                    self.typeDeclaration()
                elif la_ == 4:
                    if not not self.ahead.then('*'):
                        self.refuse()
                    self.delegateDeclaration()
                elif la_ == 5:
                    if not self.ahead.extension():
                        self.refuse()
                    self.extensionDeclaration()
                elif la_ == 6:
                    if not self.ahead.constructor():
                        self.refuse()
                    self.constructorDeclaration()
                elif la_ == 7:
                    self.destructorDeclaration()
                elif la_ == 8:
                    self.conversionDeclaration()
                elif la_ == 9:
                    _la = self.kinds[self.index]
                    if _la == 13:
                        localctx.isEvent = self.match(CSharpParser.T__12)
                    localctx.result = self.typeSyntax()
                    la_ = self.predict(22)
                    if la_ == 1:
                        if not self.ahead.declarators():
                            self.refuse()
                        self.fieldDeclaration()
                    elif la_ == 2:
                        la_ = self.predict(20)
                        if la_ == 1:
                            localctx.owner = self.explicitInterface()
                        la_ = self.predict(21)
                        if la_ == 1:
                            self.operatorDeclaration()
                        elif la_ == 2:
                            self.indexerDeclaration()
                        elif la_ == 3:
                            if not self.ahead.signature():
                                self.refuse()
                            self.methodDeclaration()
                        elif la_ == 4:
                            self.propertyDeclaration()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ModifierContext(Context):
        pass

    def modifier(self):
        localctx = CSharpParser.ModifierContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(25)
            if la_ == 1:
                self.match(CSharpParser.T__16)
            elif la_ == 2:
                self.match(CSharpParser.T__17)
            elif la_ == 3:
                self.match(CSharpParser.T__18)
            elif la_ == 4:
                self.match(CSharpParser.T__19)
            elif la_ == 5:
                self.match(CSharpParser.T__20)
            elif la_ == 6:
                self.match(CSharpParser.T__1)
            elif la_ == 7:
                self.match(CSharpParser.T__21)
            elif la_ == 8:
                self.match(CSharpParser.T__22)
            elif la_ == 9:
                self.match(CSharpParser.T__23)
            elif la_ == 10:
                self.match(CSharpParser.T__24)
            elif la_ == 11:
                self.match(CSharpParser.T__25)
            elif la_ == 12:
                self.match(CSharpParser.T__26)
            elif la_ == 13:
                self.match(CSharpParser.T__27)
            elif la_ == 14:
                self.match(CSharpParser.T__28)
            elif la_ == 15:
                self.match(CSharpParser.T__29)
            elif la_ == 16:
                self.match(CSharpParser.T__30)
            elif la_ == 17:
                self.match(CSharpParser.T__5)
            elif la_ == 18:
                self.match(CSharpParser.T__2)
            elif la_ == 19:
                self.match(CSharpParser.T__31)
            elif la_ == 20:
                self.match(CSharpParser.T__32)
            elif la_ == 21:
                if not self.ahead.ref_struct():
                    self.refuse()
                self.match(CSharpParser.T__33)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeDeclarationContext(Context):
        isRecord = None
        keyword = None
        name = None
        generics = None
        parameters = None
        arguments = None
        body = None

        def __init__(self):
            self.bases = []
            self.constraints = []

    def typeDeclaration(self):
        localctx = CSharpParser.TypeDeclarationContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [137]:
                localctx.isRecord = self.match(CSharpParser.IDENTIFIER)
                _la = self.kinds[self.index]
                if _la == 35 or _la == 36:
                    localctx.keyword = self.index
                    _la = self.kinds[self.index]
                    if not (_la == 35 or _la == 36):
                        localctx.keyword = self.refuse()
                    else:
                        self.consume()
            elif token in [35, 36, 37]:
                localctx.keyword = self.index
                _la = self.kinds[self.index]
                if not (_la & ~63 == 0 and 1 << _la & 240518168576 != 0):
                    localctx.keyword = self.refuse()
                else:
                    self.consume()
            else:
                self.refuse()
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            la_ = self.predict(28)
            if la_ == 1:
                localctx.generics = self.typeParameterList()
            la_ = self.predict(29)
            if la_ == 1:
                localctx.parameters = self.parameterList()
            la_ = self.predict(34)
            if la_ == 1:
                self.match(CSharpParser.T__13)
                token = self.kinds[self.index]
                if token in [38]:
                    self.match(CSharpParser.T__37)
                elif token in [34, 40, 41, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 137]:
                    localctx._typeSyntax = self.typeSyntax()
                    localctx.bases.append(localctx._typeSyntax)
                    la_ = self.predict(30)
                    if la_ == 1:
                        localctx.arguments = self.argumentList()
                else:
                    self.refuse()
                _alt = self.predict(33)
                while _alt != 2:
                    if _alt == 1:
                        self.match(CSharpParser.T__14)
                        token = self.kinds[self.index]
                        if token in [38]:
                            self.match(CSharpParser.T__37)
                        elif token in [34, 40, 41, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 137]:
                            localctx._typeSyntax = self.typeSyntax()
                            localctx.bases.append(localctx._typeSyntax)
                        else:
                            self.refuse()
                    _alt = self.predict(33)
            _alt = self.predict(35)
            while _alt != 2:
                if _alt == 1:
                    localctx._constraintClause = self.constraintClause()
                    localctx.constraints.append(localctx._constraintClause)
                _alt = self.predict(35)
            token = self.kinds[self.index]
            if token in [5]:
                self.match(CSharpParser.T__4)
            elif token in [9]:
                localctx.body = self.typeBody()
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeBodyContext(Context):

        def __init__(self):
            self.items = []

    def typeBody(self):
        localctx = CSharpParser.TypeBodyContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__8)
            _alt = self.predict(37)
            while _alt != 2:
                if _alt == 1:
                    localctx._member = self.member()
                    localctx.items.append(localctx._member)
                _alt = self.predict(37)
            self.match(CSharpParser.T__9)
            la_ = self.predict(38)
            if la_ == 1:
                self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class EnumDeclarationContext(Context):
        name = None
        underlying = None

        def __init__(self):
            self.items = []

    def enumDeclaration(self):
        localctx = CSharpParser.EnumDeclarationContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__38)
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            _la = self.kinds[self.index]
            if _la == 14:
                self.match(CSharpParser.T__13)
                localctx.underlying = self.typeSyntax()
            token = self.kinds[self.index]
            if token in [5]:
                self.match(CSharpParser.T__4)
            elif token in [9]:
                self.match(CSharpParser.T__8)
                _la = self.kinds[self.index]
                if _la == 11 or _la == 38 or _la == 137:
                    localctx._enumMember = self.enumMember()
                    localctx.items.append(localctx._enumMember)
                    _alt = self.predict(40)
                    while _alt != 2:
                        if _alt == 1:
                            if not self.ahead.another():
                                self.refuse()
                            self.match(CSharpParser.T__14)
                            localctx._enumMember = self.enumMember()
                            localctx.items.append(localctx._enumMember)
                        _alt = self.predict(40)
                    _la = self.kinds[self.index]
                    if _la == 15:
                        self.match(CSharpParser.T__14)
                self.match(CSharpParser.T__9)
                la_ = self.predict(43)
                if la_ == 1:
                    self.match(CSharpParser.T__4)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class EnumMemberContext(Context):
        name = None
        value = None

        def __init__(self):
            self.attributes = []

    def enumMember(self):
        localctx = CSharpParser.EnumMemberContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [38]:
                self.match(CSharpParser.T__37)
            elif token in [11, 137]:
                _la = self.kinds[self.index]
                while _la == 11:
                    localctx._attributeSection = self.attributeSection()
                    localctx.attributes.append(localctx._attributeSection)
                    _la = self.kinds[self.index]
                localctx.name = self.match(CSharpParser.IDENTIFIER)
                la_ = self.predict(46)
                if la_ == 1:
                    self.match(CSharpParser.T__3)
                    localctx.value = self.expression()
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DelegateDeclarationContext(Context):
        result = None
        name = None
        generics = None
        parameters = None

        def __init__(self):
            self.constraints = []

    def delegateDeclaration(self):
        localctx = CSharpParser.DelegateDeclarationContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__39)
            localctx.result = self.typeSyntax()
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            _la = self.kinds[self.index]
            if _la == 60:
                localctx.generics = self.typeParameterList()
            localctx.parameters = self.parameterList()
            _alt = self.predict(49)
            while _alt != 2:
                if _alt == 1:
                    localctx._constraintClause = self.constraintClause()
                    localctx.constraints.append(localctx._constraintClause)
                _alt = self.predict(49)
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ExtensionDeclarationContext(Context):
        generics = None
        receiver = None
        name = None
        body = None

        def __init__(self):
            self.attributes = []
            self.modifiers = []
            self.constraints = []

    def extensionDeclaration(self):
        localctx = CSharpParser.ExtensionDeclarationContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.IDENTIFIER)
            _la = self.kinds[self.index]
            if _la == 60:
                localctx.generics = self.typeParameterList()
            self.match(CSharpParser.T__40)
            _la = self.kinds[self.index]
            while _la == 11:
                localctx._attributeSection = self.attributeSection()
                localctx.attributes.append(localctx._attributeSection)
                _la = self.kinds[self.index]
            _alt = self.predict(52)
            while _alt != 2:
                if _alt == 1:
                    localctx._parameterModifier = self.parameterModifier()
                    localctx.modifiers.append(localctx._parameterModifier)
                _alt = self.predict(52)
            localctx.receiver = self.typeSyntax()
            _la = self.kinds[self.index]
            if _la == 137:
                localctx.name = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__41)
            _alt = self.predict(54)
            while _alt != 2:
                if _alt == 1:
                    localctx._constraintClause = self.constraintClause()
                    localctx.constraints.append(localctx._constraintClause)
                _alt = self.predict(54)
            localctx.body = self.typeBody()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ConstructorDeclarationContext(Context):
        name = None
        parameters = None
        keyword = None
        arguments = None
        body = None

    def constructorDeclaration(self):
        localctx = CSharpParser.ConstructorDeclarationContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            localctx.parameters = self.parameterList()
            _la = self.kinds[self.index]
            if _la == 14:
                self.match(CSharpParser.T__13)
                localctx.keyword = self.index
                _la = self.kinds[self.index]
                if not (_la == 43 or _la == 44):
                    localctx.keyword = self.refuse()
                else:
                    self.consume()
                localctx.arguments = self.argumentList()
            localctx.body = self.functionBody()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DestructorDeclarationContext(Context):
        name = None
        body = None

    def destructorDeclaration(self):
        localctx = CSharpParser.DestructorDeclarationContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__44)
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__40)
            self.match(CSharpParser.T__41)
            localctx.body = self.functionBody()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ConversionDeclarationContext(Context):
        name = None
        owner = None
        isChecked = None
        result = None
        parameters = None
        body = None

    def conversionDeclaration(self):
        localctx = CSharpParser.ConversionDeclarationContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.index
            _la = self.kinds[self.index]
            if not (_la == 46 or _la == 47):
                localctx.name = self.refuse()
            else:
                self.consume()
            la_ = self.predict(56)
            if la_ == 1:
                localctx.owner = self.explicitInterface()
            self.match(CSharpParser.T__47)
            _la = self.kinds[self.index]
            if _la == 49:
                localctx.isChecked = self.match(CSharpParser.T__48)
            localctx.result = self.typeSyntax()
            localctx.parameters = self.parameterList()
            localctx.body = self.functionBody()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OperatorDeclarationContext(Context):
        isChecked = None
        name = None
        parameters = None
        body = None

    def operatorDeclaration(self):
        localctx = CSharpParser.OperatorDeclarationContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__47)
            _la = self.kinds[self.index]
            if _la == 49:
                localctx.isChecked = self.match(CSharpParser.T__48)
            localctx.name = self.overloadableOperator()
            localctx.parameters = self.parameterList()
            localctx.body = self.functionBody()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OverloadableOperatorContext(Context):
        pass

    def overloadableOperator(self):
        localctx = CSharpParser.OverloadableOperatorContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [60, 61, 64, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 139]:
                self.binaryOperator()
            elif token in [4, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130]:
                self.assignmentOperator()
            elif token in [50]:
                self.match(CSharpParser.T__49)
            elif token in [45]:
                self.match(CSharpParser.T__44)
            elif token in [51]:
                self.match(CSharpParser.T__50)
            elif token in [52]:
                self.match(CSharpParser.T__51)
            elif token in [53]:
                self.match(CSharpParser.T__52)
            elif token in [54]:
                self.match(CSharpParser.T__53)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ExplicitInterfaceContext(Context):

        def __init__(self):
            self.names = []

    def explicitInterface(self):
        localctx = CSharpParser.ExplicitInterfaceContext()
        self.enterRule(localctx)
        try:
            _alt = 1
            while _alt != 2:
                if _alt == 1:
                    if not self.ahead.qualifier():
                        self.refuse()
                    localctx._typeName = self.typeName()
                    localctx.names.append(localctx._typeName)
                    self.match(CSharpParser.T__7)
                else:
                    self.refuse()
                _alt = self.predict(60)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class FieldDeclarationContext(Context):

        def __init__(self):
            self.items = []

    def fieldDeclaration(self):
        localctx = CSharpParser.FieldDeclarationContext()
        self.enterRule(localctx)
        try:
            localctx._declarator = self.declarator()
            localctx.items.append(localctx._declarator)
            _la = self.kinds[self.index]
            while _la == 15:
                self.match(CSharpParser.T__14)
                localctx._declarator = self.declarator()
                localctx.items.append(localctx._declarator)
                _la = self.kinds[self.index]
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DeclaratorContext(Context):
        name = None
        size = None
        value = None

    def declarator(self):
        localctx = CSharpParser.DeclaratorContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            _la = self.kinds[self.index]
            if _la == 11:
                self.match(CSharpParser.T__10)
                localctx.size = self.expression()
                self.match(CSharpParser.T__15)
            _la = self.kinds[self.index]
            if _la == 4:
                self.match(CSharpParser.T__3)
                localctx.value = self.variableInitializer()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class VariableInitializerContext(Context):
        pass

    def variableInitializer(self):
        localctx = CSharpParser.VariableInitializerContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(64)
            if la_ == 1:
                self.initializer()
            elif la_ == 2:
                self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class MethodDeclarationContext(Context):
        name = None
        generics = None
        parameters = None
        body = None

        def __init__(self):
            self.constraints = []

    def methodDeclaration(self):
        localctx = CSharpParser.MethodDeclarationContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            _la = self.kinds[self.index]
            if _la == 60:
                localctx.generics = self.typeParameterList()
            localctx.parameters = self.parameterList()
            _alt = self.predict(66)
            while _alt != 2:
                if _alt == 1:
                    localctx._constraintClause = self.constraintClause()
                    localctx.constraints.append(localctx._constraintClause)
                _alt = self.predict(66)
            localctx.body = self.functionBody()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class FunctionBodyContext(Context):
        statements = None
        value = None
        omission = None

    def functionBody(self):
        localctx = CSharpParser.FunctionBodyContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [9]:
                localctx.statements = self.block()
            elif token in [55]:
                self.match(CSharpParser.T__54)
                localctx.value = self.expression()
                self.match(CSharpParser.T__4)
            elif token in [5]:
                self.match(CSharpParser.T__4)
            elif token in [38]:
                localctx.omission = self.omitted()
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PropertyDeclarationContext(Context):
        name = None
        accessors = None
        value = None
        getter = None

    def propertyDeclaration(self):
        localctx = CSharpParser.PropertyDeclarationContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            token = self.kinds[self.index]
            if token in [9]:
                localctx.accessors = self.accessorList()
                la_ = self.predict(68)
                if la_ == 1:
                    self.match(CSharpParser.T__3)
                    localctx.value = self.variableInitializer()
                    self.match(CSharpParser.T__4)
            elif token in [55]:
                self.match(CSharpParser.T__54)
                localctx.getter = self.expression()
                self.match(CSharpParser.T__4)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class IndexerDeclarationContext(Context):
        name = None
        accessors = None
        getter = None

        def __init__(self):
            self.items = []

    def indexerDeclaration(self):
        localctx = CSharpParser.IndexerDeclarationContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.match(CSharpParser.T__43)
            self.match(CSharpParser.T__10)
            localctx._parameter = self.parameter()
            localctx.items.append(localctx._parameter)
            _la = self.kinds[self.index]
            while _la == 15:
                self.match(CSharpParser.T__14)
                localctx._parameter = self.parameter()
                localctx.items.append(localctx._parameter)
                _la = self.kinds[self.index]
            self.match(CSharpParser.T__15)
            token = self.kinds[self.index]
            if token in [9]:
                localctx.accessors = self.accessorList()
            elif token in [55]:
                self.match(CSharpParser.T__54)
                localctx.getter = self.expression()
                self.match(CSharpParser.T__4)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class AccessorListContext(Context):

        def __init__(self):
            self.items = []

    def accessorList(self):
        localctx = CSharpParser.AccessorListContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__8)
            _alt = self.predict(72)
            while _alt != 2:
                if _alt == 1:
                    localctx._accessor = self.accessor()
                    localctx.items.append(localctx._accessor)
                _alt = self.predict(72)
            self.match(CSharpParser.T__9)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class AccessorContext(Context):
        omission = None
        name = None
        body = None

        def __init__(self):
            self.attributes = []
            self.modifiers = []

    def accessor(self):
        localctx = CSharpParser.AccessorContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(75)
            if la_ == 1:
                localctx.omission = self.omitted()
            elif la_ == 2:
                _alt = self.predict(73)
                while _alt != 2:
                    if _alt == 1:
                        localctx._attributeSection = self.attributeSection()
                        localctx.attributes.append(localctx._attributeSection)
                    _alt = self.predict(73)
                _alt = self.predict(74)
                while _alt != 2:
                    if _alt == 1:
                        localctx._modifier = self.modifier()
                        localctx.modifiers.append(localctx._modifier)
                    _alt = self.predict(74)
                localctx.name = self.accessorName()
                localctx.body = self.functionBody()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class AccessorNameContext(Context):
        pass

    def accessorName(self):
        localctx = CSharpParser.AccessorNameContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('get', 'set', 'init', 'add', 'remove'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ParameterListContext(Context):

        def __init__(self):
            self.items = []

    def parameterList(self):
        localctx = CSharpParser.ParameterListContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__40)
            _la = self.kinds[self.index]
            if _la - 11 & ~63 == 0 and 1 << _la - 11 & -17486622584991743 != 0 or (_la - 75 & ~63 == 0 and 1 << _la - 75 & 4611686018427387967 != 0):
                localctx._parameter = self.parameter()
                localctx.items.append(localctx._parameter)
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    localctx._parameter = self.parameter()
                    localctx.items.append(localctx._parameter)
                    _la = self.kinds[self.index]
            self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ParameterContext(Context):
        declared = None
        name = None
        value = None

        def __init__(self):
            self.attributes = []
            self.modifiers = []

    def parameter(self):
        localctx = CSharpParser.ParameterContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [38]:
                self.match(CSharpParser.T__37)
            elif token in [11, 23, 34, 40, 41, 44, 56, 57, 58, 59, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 137]:
                _la = self.kinds[self.index]
                while _la == 11:
                    localctx._attributeSection = self.attributeSection()
                    localctx.attributes.append(localctx._attributeSection)
                    _la = self.kinds[self.index]
                _alt = self.predict(79)
                while _alt != 2:
                    if _alt == 1:
                        localctx._parameterModifier = self.parameterModifier()
                        localctx.modifiers.append(localctx._parameterModifier)
                    _alt = self.predict(79)
                localctx.declared = self.typeSyntax()
                localctx.name = self.match(CSharpParser.IDENTIFIER)
                _la = self.kinds[self.index]
                if _la == 4:
                    self.match(CSharpParser.T__3)
                    localctx.value = self.expression()
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ParameterModifierContext(Context):
        pass

    def parameterModifier(self):
        localctx = CSharpParser.ParameterModifierContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la & ~63 == 0 and 1 << _la & 1080881519943221248 != 0):
                self.refuse()
            else:
                self.consume()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeParameterListContext(Context):

        def __init__(self):
            self.items = []

    def typeParameterList(self):
        localctx = CSharpParser.TypeParameterListContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__59)
            localctx._typeParameter = self.typeParameter()
            localctx.items.append(localctx._typeParameter)
            _la = self.kinds[self.index]
            while _la == 15:
                self.match(CSharpParser.T__14)
                localctx._typeParameter = self.typeParameter()
                localctx.items.append(localctx._typeParameter)
                _la = self.kinds[self.index]
            self.match(CSharpParser.T__60)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeParameterContext(Context):
        variance = None
        name = None

    def typeParameter(self):
        localctx = CSharpParser.TypeParameterContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [38]:
                self.match(CSharpParser.T__37)
            elif token in [11, 56, 57, 137]:
                _la = self.kinds[self.index]
                while _la == 11:
                    self.attributeSection()
                    _la = self.kinds[self.index]
                _la = self.kinds[self.index]
                if _la == 56 or _la == 57:
                    localctx.variance = self.index
                    _la = self.kinds[self.index]
                    if not (_la == 56 or _la == 57):
                        localctx.variance = self.refuse()
                    else:
                        self.consume()
                localctx.name = self.match(CSharpParser.IDENTIFIER)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ConstraintClauseContext(Context):
        name = None

        def __init__(self):
            self.items = []

    def constraintClause(self):
        localctx = CSharpParser.ConstraintClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('where'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__13)
            localctx._constraint = self.constraint()
            localctx.items.append(localctx._constraint)
            _alt = self.predict(86)
            while _alt != 2:
                if _alt == 1:
                    self.match(CSharpParser.T__14)
                    localctx._constraint = self.constraint()
                    localctx.items.append(localctx._constraint)
                _alt = self.predict(86)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ConstraintContext(Context):
        keyword = None
        bound = None

    def constraint(self):
        localctx = CSharpParser.ConstraintContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(88)
            if la_ == 1:
                localctx.keyword = self.index
                _la = self.kinds[self.index]
                if not (_la & ~63 == 0 and 1 << _la & 4611686121506603008 != 0):
                    localctx.keyword = self.refuse()
                else:
                    self.consume()
                la_ = self.predict(87)
                if la_ == 1:
                    self.match(CSharpParser.T__62)
            elif la_ == 2:
                localctx.keyword = self.match(CSharpParser.T__27)
                self.match(CSharpParser.T__40)
                self.match(CSharpParser.T__41)
            elif la_ == 3:
                if not self.ahead.word('unmanaged', 'notnull'):
                    self.refuse()
                localctx.keyword = self.match(CSharpParser.IDENTIFIER)
            elif la_ == 4:
                if not self.ahead.word('allows'):
                    self.refuse()
                self.match(CSharpParser.IDENTIFIER)
                self.match(CSharpParser.T__33)
                self.match(CSharpParser.T__35)
            elif la_ == 5:
                localctx.bound = self.typeSyntax()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeSyntaxContext(Context):
        isRef = None
        isReadonly = None
        keyword = None
        elements = None
        pointer = None

        def __init__(self):
            self.names = []
            self.suffixes = []

    def typeSyntax(self):
        localctx = CSharpParser.TypeSyntaxContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if _la == 34:
                localctx.isRef = self.match(CSharpParser.T__33)
                _la = self.kinds[self.index]
                if _la == 23:
                    localctx.isReadonly = self.match(CSharpParser.T__22)
            token = self.kinds[self.index]
            if token in [65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80]:
                localctx.keyword = self.predefinedType()
            elif token in [137]:
                localctx._typeName = self.typeName()
                localctx.names.append(localctx._typeName)
                _alt = self.predict(91)
                while _alt != 2:
                    if _alt == 1:
                        self.match(CSharpParser.T__7)
                        localctx._typeName = self.typeName()
                        localctx.names.append(localctx._typeName)
                    _alt = self.predict(91)
            elif token in [41]:
                localctx.elements = self.tupleType()
            elif token in [40]:
                localctx.pointer = self.functionPointerType()
            else:
                self.refuse()
            _alt = self.predict(93)
            while _alt != 2:
                if _alt == 1:
                    localctx._typeSuffix = self.typeSuffix()
                    localctx.suffixes.append(localctx._typeSuffix)
                _alt = self.predict(93)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TestedTypeContext(Context):
        pass

    def testedType(self):
        localctx = CSharpParser.TestedTypeContext()
        self.enterRule(localctx)
        try:
            self.typeSyntax()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeSuffixContext(Context):
        pass

    def typeSuffix(self):
        localctx = CSharpParser.TypeSuffixContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.type_suffix():
                self.refuse()
            token = self.kinds[self.index]
            if token in [63]:
                self.match(CSharpParser.T__62)
            elif token in [64]:
                self.match(CSharpParser.T__63)
            elif token in [11]:
                self.match(CSharpParser.T__10)
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    _la = self.kinds[self.index]
                self.match(CSharpParser.T__15)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PredefinedTypeContext(Context):
        pass

    def predefinedType(self):
        localctx = CSharpParser.PredefinedTypeContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la - 65 & ~63 == 0 and 1 << _la - 65 & 65535 != 0):
                self.refuse()
            else:
                self.consume()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeNameContext(Context):
        name = None
        aliased = None
        generics = None

    def typeName(self):
        localctx = CSharpParser.TypeNameContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            la_ = self.predict(96)
            if la_ == 1:
                self.match(CSharpParser.T__80)
                localctx.aliased = self.match(CSharpParser.IDENTIFIER)
            la_ = self.predict(97)
            if la_ == 1:
                localctx.generics = self.typeArgumentList()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeArgumentListContext(Context):

        def __init__(self):
            self.items = []

    def typeArgumentList(self):
        localctx = CSharpParser.TypeArgumentListContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__59)
            token = self.kinds[self.index]
            if token in [34, 40, 41, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 137]:
                localctx._typeSyntax = self.typeSyntax()
                localctx.items.append(localctx._typeSyntax)
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    localctx._typeSyntax = self.typeSyntax()
                    localctx.items.append(localctx._typeSyntax)
                    _la = self.kinds[self.index]
            elif token in [15, 61, 139]:
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    _la = self.kinds[self.index]
            else:
                self.refuse()
            _la = self.kinds[self.index]
            if not (_la == 61 or _la == 139):
                self.refuse()
            else:
                self.consume()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TupleTypeContext(Context):

        def __init__(self):
            self.items = []

    def tupleType(self):
        localctx = CSharpParser.TupleTypeContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__40)
            localctx._tupleTypeElement = self.tupleTypeElement()
            localctx.items.append(localctx._tupleTypeElement)
            _la = self.kinds[self.index]
            while True:
                self.match(CSharpParser.T__14)
                localctx._tupleTypeElement = self.tupleTypeElement()
                localctx.items.append(localctx._tupleTypeElement)
                _la = self.kinds[self.index]
                if not _la == 15:
                    break
            self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TupleTypeElementContext(Context):
        declared = None
        name = None

    def tupleTypeElement(self):
        localctx = CSharpParser.TupleTypeElementContext()
        self.enterRule(localctx)
        try:
            localctx.declared = self.typeSyntax()
            _la = self.kinds[self.index]
            if _la == 137:
                localctx.name = self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class FunctionPointerTypeContext(Context):

        def __init__(self):
            self.items = []

    def functionPointerType(self):
        localctx = CSharpParser.FunctionPointerTypeContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__39)
            self.match(CSharpParser.T__63)
            _la = self.kinds[self.index]
            if _la == 137:
                self.match(CSharpParser.IDENTIFIER)
                _la = self.kinds[self.index]
                if _la == 11:
                    self.match(CSharpParser.T__10)
                    self.match(CSharpParser.IDENTIFIER)
                    _la = self.kinds[self.index]
                    while _la == 15:
                        self.match(CSharpParser.T__14)
                        self.match(CSharpParser.IDENTIFIER)
                        _la = self.kinds[self.index]
                    self.match(CSharpParser.T__15)
            self.match(CSharpParser.T__59)
            _alt = self.predict(106)
            while _alt != 2:
                if _alt == 1:
                    self.parameterModifier()
                _alt = self.predict(106)
            localctx._typeSyntax = self.typeSyntax()
            localctx.items.append(localctx._typeSyntax)
            _la = self.kinds[self.index]
            while _la == 15:
                self.match(CSharpParser.T__14)
                _alt = self.predict(107)
                while _alt != 2:
                    if _alt == 1:
                        self.parameterModifier()
                    _alt = self.predict(107)
                localctx._typeSyntax = self.typeSyntax()
                localctx.items.append(localctx._typeSyntax)
                _la = self.kinds[self.index]
            _la = self.kinds[self.index]
            if not (_la == 61 or _la == 139):
                self.refuse()
            else:
                self.consume()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class StatementContext(Context):
        pass

    def statement(self):
        localctx = CSharpParser.StatementContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(109)
            if la_ == 1:
                if not self.ahead.then(':'):
                    self.refuse()
                self.labeledStatement()
            elif la_ == 2:
                if not self.ahead.declaration():
                    self.refuse()
                self.declarationStatement()
            elif la_ == 3:
                if not self.ahead.omission():
                    self.refuse()
                self.omitted()
            elif la_ == 4:
                if not self.ahead.then('{'):
                    self.refuse()
                self.checkedStatement()
            elif la_ == 5:
                if not self.ahead.past_await('foreach'):
                    self.refuse()
                self.foreachStatement()
            elif la_ == 6:
                if not self.ahead.past_await('using'):
                    self.refuse()
                self.usingStatement()
            elif la_ == 7:
                self.expressionStatement()
            elif la_ == 8:
                self.block()
            elif la_ == 9:
                self.ifStatement()
            elif la_ == 10:
                self.returnStatement()
            elif la_ == 11:
                self.forStatement()
            elif la_ == 12:
                self.whileStatement()
            elif la_ == 13:
                self.doStatement()
            elif la_ == 14:
                self.switchStatement()
            elif la_ == 15:
                self.jumpStatement()
            elif la_ == 16:
                self.gotoStatement()
            elif la_ == 17:
                self.throwStatement()
            elif la_ == 18:
                self.yieldStatement()
            elif la_ == 19:
                self.tryStatement()
            elif la_ == 20:
                self.lockStatement()
            elif la_ == 21:
                self.unsafeStatement()
            elif la_ == 22:
                self.fixedStatement()
            elif la_ == 23:
                self.emptyStatement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class BlockContext(Context):

        def __init__(self):
            self.items = []

    def block(self):
        localctx = CSharpParser.BlockContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__8)
            _alt = self.predict(110)
            while _alt != 2:
                if _alt == 1:
                    localctx._statement = self.statement()
                    localctx.items.append(localctx._statement)
                _alt = self.predict(110)
            self.match(CSharpParser.T__9)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OmittedContext(Context):
        pass

    def omitted(self):
        localctx = CSharpParser.OmittedContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__37)
            la_ = self.predict(111)
            if la_ == 1:
                self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class EmptyStatementContext(Context):
        pass

    def emptyStatement(self):
        localctx = CSharpParser.EmptyStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class LabeledStatementContext(Context):
        name = None
        body = None

    def labeledStatement(self):
        localctx = CSharpParser.LabeledStatementContext()
        self.enterRule(localctx)
        try:
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__13)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ExpressionStatementContext(Context):
        value = None
        semicolon = None

    def expressionStatement(self):
        localctx = CSharpParser.ExpressionStatementContext()
        self.enterRule(localctx)
        try:
            if not not self.ahead.word('throw', 'static'):
                self.refuse()
            localctx.value = self.expression()
            localctx.semicolon = self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DeclarationStatementContext(Context):
        declared = None

        def __init__(self):
            self.attributes = []
            self.modifiers = []

    def declarationStatement(self):
        localctx = CSharpParser.DeclarationStatementContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            while _la == 11:
                localctx._attributeSection = self.attributeSection()
                localctx.attributes.append(localctx._attributeSection)
                _la = self.kinds[self.index]
            _la = self.kinds[self.index]
            while _la & ~63 == 0 and 1 << _la & 576460753381359694 != 0 or _la == 82:
                localctx._localModifier = self.localModifier()
                localctx.modifiers.append(localctx._localModifier)
                _la = self.kinds[self.index]
            localctx.declared = self.typeSyntax()
            la_ = self.predict(114)
            if la_ == 1:
                if not self.ahead.signature():
                    self.refuse()
                self.methodDeclaration()
            elif la_ == 2:
                self.fieldDeclaration()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class LocalModifierContext(Context):
        pass

    def localModifier(self):
        localctx = CSharpParser.LocalModifierContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la & ~63 == 0 and 1 << _la & 576460753381359694 != 0 or _la == 82):
                self.refuse()
            else:
                self.consume()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class VariablesContext(Context):
        declared = None

        def __init__(self):
            self.items = []

    def variables(self):
        localctx = CSharpParser.VariablesContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if _la == 59:
                self.match(CSharpParser.T__58)
            localctx.declared = self.typeSyntax()
            localctx._declarator = self.declarator()
            localctx.items.append(localctx._declarator)
            _la = self.kinds[self.index]
            while _la == 15:
                self.match(CSharpParser.T__14)
                localctx._declarator = self.declarator()
                localctx.items.append(localctx._declarator)
                _la = self.kinds[self.index]
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class IfStatementContext(Context):
        otherwise = None

        def __init__(self):
            self.branches = []

    def ifStatement(self):
        localctx = CSharpParser.IfStatementContext()
        self.enterRule(localctx)
        try:
            localctx._ifBranch = self.ifBranch()
            localctx.branches.append(localctx._ifBranch)
            _alt = self.predict(117)
            while _alt != 2:
                if _alt == 1:
                    if not self.ahead.then('if'):
                        self.refuse()
                    self.match(CSharpParser.T__82)
                    localctx._ifBranch = self.ifBranch()
                    localctx.branches.append(localctx._ifBranch)
                _alt = self.predict(117)
            la_ = self.predict(118)
            if la_ == 1:
                self.match(CSharpParser.T__82)
                localctx.otherwise = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class IfBranchContext(Context):
        condition = None
        body = None

    def ifBranch(self):
        localctx = CSharpParser.IfBranchContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__83)
            self.match(CSharpParser.T__40)
            localctx.condition = self.expression()
            self.match(CSharpParser.T__41)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class WhileStatementContext(Context):
        condition = None
        body = None

    def whileStatement(self):
        localctx = CSharpParser.WhileStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__84)
            self.match(CSharpParser.T__40)
            localctx.condition = self.expression()
            self.match(CSharpParser.T__41)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DoStatementContext(Context):
        body = None
        condition = None

    def doStatement(self):
        localctx = CSharpParser.DoStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__85)
            localctx.body = self.statement()
            self.match(CSharpParser.T__84)
            self.match(CSharpParser.T__40)
            localctx.condition = self.expression()
            self.match(CSharpParser.T__41)
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ForStatementContext(Context):
        declared = None
        condition = None
        body = None

        def __init__(self):
            self.initializers = []
            self.iterators = []

    def forStatement(self):
        localctx = CSharpParser.ForStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__86)
            self.match(CSharpParser.T__40)
            la_ = self.predict(120)
            if la_ == 1:
                if not self.ahead.declaration():
                    self.refuse()
                localctx.declared = self.variables()
            elif la_ == 2:
                localctx._expression = self.expression()
                localctx.initializers.append(localctx._expression)
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    localctx._expression = self.expression()
                    localctx.initializers.append(localctx._expression)
                    _la = self.kinds[self.index]
            self.match(CSharpParser.T__4)
            la_ = self.predict(121)
            if la_ == 1:
                localctx.condition = self.expression()
            self.match(CSharpParser.T__4)
            la_ = self.predict(123)
            if la_ == 1:
                localctx._expression = self.expression()
                localctx.iterators.append(localctx._expression)
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    localctx._expression = self.expression()
                    localctx.iterators.append(localctx._expression)
                    _la = self.kinds[self.index]
            self.match(CSharpParser.T__41)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ForeachStatementContext(Context):
        isAwait = None
        variable = None
        source = None
        body = None

    def foreachStatement(self):
        localctx = CSharpParser.ForeachStatementContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if _la == 82:
                localctx.isAwait = self.match(CSharpParser.T__81)
            self.match(CSharpParser.T__87)
            self.match(CSharpParser.T__40)
            localctx.variable = self.loopVariable()
            self.match(CSharpParser.T__56)
            localctx.source = self.expression()
            self.match(CSharpParser.T__41)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class LoopVariableContext(Context):
        pass

    def loopVariable(self):
        localctx = CSharpParser.LoopVariableContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(125)
            if la_ == 1:
                if not self.ahead.deconstruction():
                    self.refuse()
                self.primary()
            elif la_ == 2:
                self.declarationExpression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SwitchStatementContext(Context):
        value = None

        def __init__(self):
            self.sections = []

    def switchStatement(self):
        localctx = CSharpParser.SwitchStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__88)
            localctx.value = self.parenthesized()
            self.match(CSharpParser.T__8)
            la_ = self.predict(126)
            if la_ == 1:
                self.omitted()
            _alt = self.predict(127)
            while _alt != 2:
                if _alt == 1:
                    localctx._switchSection = self.switchSection()
                    localctx.sections.append(localctx._switchSection)
                _alt = self.predict(127)
            self.match(CSharpParser.T__9)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SwitchSectionContext(Context):

        def __init__(self):
            self.labels = []
            self.items = []

    def switchSection(self):
        localctx = CSharpParser.SwitchSectionContext()
        self.enterRule(localctx)
        try:
            _alt = 1
            while _alt != 2:
                if _alt == 1:
                    if not self.ahead.case_label():
                        self.refuse()
                    localctx._caseLabel = self.caseLabel()
                    localctx.labels.append(localctx._caseLabel)
                else:
                    self.refuse()
                _alt = self.predict(128)
            _alt = self.predict(129)
            while _alt != 2:
                if _alt == 1:
                    if not not self.ahead.case_label():
                        self.refuse()
                    localctx._statement = self.statement()
                    localctx.items.append(localctx._statement)
                _alt = self.predict(129)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class CaseLabelContext(Context):
        test = None
        guard = None

    def caseLabel(self):
        localctx = CSharpParser.CaseLabelContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [90]:
                self.match(CSharpParser.T__89)
                localctx.test = self.pattern()
                la_ = self.predict(130)
                if la_ == 1:
                    self.when()
                    localctx.guard = self.expression()
            elif token in [62]:
                self.match(CSharpParser.T__61)
            else:
                self.refuse()
            self.match(CSharpParser.T__13)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class WhenContext(Context):
        pass

    def when(self):
        localctx = CSharpParser.WhenContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('when'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class JumpStatementContext(Context):
        pass

    def jumpStatement(self):
        localctx = CSharpParser.JumpStatementContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 91 or _la == 92):
                self.refuse()
            else:
                self.consume()
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class GotoStatementContext(Context):
        name = None
        value = None

    def gotoStatement(self):
        localctx = CSharpParser.GotoStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__92)
            token = self.kinds[self.index]
            if token in [137]:
                localctx.name = self.match(CSharpParser.IDENTIFIER)
            elif token in [90]:
                self.match(CSharpParser.T__89)
                localctx.value = self.expression()
            elif token in [62]:
                self.match(CSharpParser.T__61)
            else:
                self.refuse()
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ReturnStatementContext(Context):
        value = None

    def returnStatement(self):
        localctx = CSharpParser.ReturnStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__11)
            la_ = self.predict(133)
            if la_ == 1:
                localctx.value = self.expression()
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ThrowStatementContext(Context):
        value = None

    def throwStatement(self):
        localctx = CSharpParser.ThrowStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__93)
            la_ = self.predict(134)
            if la_ == 1:
                localctx.value = self.expression()
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class YieldStatementContext(Context):
        value = None

    def yieldStatement(self):
        localctx = CSharpParser.YieldStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__94)
            token = self.kinds[self.index]
            if token in [12]:
                self.match(CSharpParser.T__11)
                localctx.value = self.expression()
            elif token in [91]:
                self.match(CSharpParser.T__90)
            else:
                self.refuse()
            self.match(CSharpParser.T__4)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TryStatementContext(Context):
        body = None
        cleanup = None

        def __init__(self):
            self.catches = []

    def tryStatement(self):
        localctx = CSharpParser.TryStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__95)
            localctx.body = self.block()
            token = self.kinds[self.index]
            if token in [98]:
                _alt = 1
                while _alt != 2:
                    if _alt == 1:
                        localctx._catchClause = self.catchClause()
                        localctx.catches.append(localctx._catchClause)
                    else:
                        self.refuse()
                    _alt = self.predict(136)
                la_ = self.predict(137)
                if la_ == 1:
                    self.match(CSharpParser.T__96)
                    localctx.cleanup = self.block()
            elif token in [97]:
                self.match(CSharpParser.T__96)
                localctx.cleanup = self.block()
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class CatchClauseContext(Context):
        caught = None
        name = None
        condition = None
        body = None

    def catchClause(self):
        localctx = CSharpParser.CatchClauseContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__97)
            la_ = self.predict(141)
            if la_ == 1:
                self.match(CSharpParser.T__40)
                token = self.kinds[self.index]
                if token in [38]:
                    self.match(CSharpParser.T__37)
                elif token in [34, 40, 41, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 137]:
                    localctx.caught = self.typeSyntax()
                    _la = self.kinds[self.index]
                    if _la == 137:
                        localctx.name = self.match(CSharpParser.IDENTIFIER)
                else:
                    self.refuse()
                self.match(CSharpParser.T__41)
            la_ = self.predict(142)
            if la_ == 1:
                self.when()
                self.match(CSharpParser.T__40)
                localctx.condition = self.expression()
                self.match(CSharpParser.T__41)
            localctx.body = self.block()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class CheckedStatementContext(Context):
        body = None

    def checkedStatement(self):
        localctx = CSharpParser.CheckedStatementContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 49 or _la == 99):
                self.refuse()
            else:
                self.consume()
            localctx.body = self.block()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class LockStatementContext(Context):
        value = None
        body = None

    def lockStatement(self):
        localctx = CSharpParser.LockStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__99)
            self.match(CSharpParser.T__40)
            localctx.value = self.expression()
            self.match(CSharpParser.T__41)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class UsingStatementContext(Context):
        isAwait = None
        declared = None
        value = None
        body = None

    def usingStatement(self):
        localctx = CSharpParser.UsingStatementContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if _la == 82:
                localctx.isAwait = self.match(CSharpParser.T__81)
            self.match(CSharpParser.T__0)
            self.match(CSharpParser.T__40)
            la_ = self.predict(144)
            if la_ == 1:
                if not self.ahead.declaration():
                    self.refuse()
                localctx.declared = self.variables()
            elif la_ == 2:
                localctx.value = self.expression()
            self.match(CSharpParser.T__41)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class UnsafeStatementContext(Context):
        body = None

    def unsafeStatement(self):
        localctx = CSharpParser.UnsafeStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__2)
            localctx.body = self.block()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class FixedStatementContext(Context):
        declared = None
        body = None

    def fixedStatement(self):
        localctx = CSharpParser.FixedStatementContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__32)
            self.match(CSharpParser.T__40)
            localctx.declared = self.variables()
            self.match(CSharpParser.T__41)
            localctx.body = self.statement()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ExpressionContext(Context):
        function = None
        first = None
        assigns = None
        value = None
        whenTrue = None

        def __init__(self):
            self.operations = []

    def expression(self):
        localctx = CSharpParser.ExpressionContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(147)
            if la_ == 1:
                if not self.ahead.lambda_head():
                    self.refuse()
                localctx.function = self.lambdaExpression()
            elif la_ == 2:
                localctx.first = self.unary()
                _alt = self.predict(145)
                while _alt != 2:
                    if _alt == 1:
                        localctx._operation = self.operation()
                        localctx.operations.append(localctx._operation)
                    _alt = self.predict(145)
                la_ = self.predict(146)
                if la_ == 1:
                    localctx.assigns = self.assignmentOperator()
                    localctx.value = self.expression()
                elif la_ == 2:
                    self.match(CSharpParser.T__62)
                    localctx.whenTrue = self.expression()
                    self.match(CSharpParser.T__13)
                    localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ArmGuardContext(Context):
        first = None

        def __init__(self):
            self.operations = []

    def armGuard(self):
        localctx = CSharpParser.ArmGuardContext()
        self.enterRule(localctx)
        try:
            localctx.first = self.unary()
            _alt = self.predict(148)
            while _alt != 2:
                if _alt == 1:
                    localctx._operation = self.operation()
                    localctx.operations.append(localctx._operation)
                _alt = self.predict(148)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OperationContext(Context):
        symbol = None
        right = None

    def operation(self):
        localctx = CSharpParser.OperationContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(150)
            if la_ == 1:
                localctx.symbol = self.binaryOperator()
                localctx.right = self.unary()
            elif la_ == 2:
                self.match(CSharpParser.T__100)
                la_ = self.predict(149)
                if la_ == 1:
                    localctx.right = self.unary()
            elif la_ == 3:
                self.match(CSharpParser.T__101)
                self.pattern()
            elif la_ == 4:
                self.match(CSharpParser.T__102)
                self.testedType()
            elif la_ == 5:
                if not self.ahead.then('{'):
                    self.refuse()
                self.match(CSharpParser.T__88)
                self.switchArms()
            elif la_ == 6:
                if not self.ahead.with_initializer():
                    self.refuse()
                self.match(CSharpParser.IDENTIFIER)
                self.initializer()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class BinaryOperatorContext(Context):
        pass

    def binaryOperator(self):
        localctx = CSharpParser.BinaryOperatorContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [104]:
                self.match(CSharpParser.T__103)
            elif token in [105]:
                self.match(CSharpParser.T__104)
            elif token in [64]:
                self.match(CSharpParser.T__63)
            elif token in [106]:
                self.match(CSharpParser.T__105)
            elif token in [107]:
                self.match(CSharpParser.T__106)
            elif token in [60]:
                self.match(CSharpParser.T__59)
            elif token in [61]:
                self.match(CSharpParser.T__60)
            elif token in [108]:
                self.match(CSharpParser.T__107)
            elif token in [109]:
                self.match(CSharpParser.T__108)
            elif token in [110]:
                self.match(CSharpParser.T__109)
            elif token in [111]:
                self.match(CSharpParser.T__110)
            elif token in [112]:
                self.match(CSharpParser.T__111)
            elif token in [113]:
                self.match(CSharpParser.T__112)
            elif token in [114]:
                self.match(CSharpParser.T__113)
            elif token in [115]:
                self.match(CSharpParser.T__114)
            elif token in [116]:
                self.match(CSharpParser.T__115)
            elif token in [117]:
                self.match(CSharpParser.T__116)
            elif token in [118]:
                self.match(CSharpParser.T__117)
            elif token in [139]:
                self.match(CSharpParser.JOINED_GREATER)
                _la = self.kinds[self.index]
                if _la == 139:
                    self.match(CSharpParser.JOINED_GREATER)
                self.match(CSharpParser.T__60)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class AssignmentOperatorContext(Context):
        pass

    def assignmentOperator(self):
        localctx = CSharpParser.AssignmentOperatorContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 4 or (_la - 119 & ~63 == 0 and 1 << _la - 119 & 4095 != 0)):
                self.refuse()
            else:
                self.consume()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SwitchArmsContext(Context):

        def __init__(self):
            self.items = []

    def switchArms(self):
        localctx = CSharpParser.SwitchArmsContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__8)
            la_ = self.predict(155)
            if la_ == 1:
                localctx._switchArm = self.switchArm()
                localctx.items.append(localctx._switchArm)
                _alt = self.predict(153)
                while _alt != 2:
                    if _alt == 1:
                        if not self.ahead.another():
                            self.refuse()
                        self.match(CSharpParser.T__14)
                        localctx._switchArm = self.switchArm()
                        localctx.items.append(localctx._switchArm)
                    _alt = self.predict(153)
                _la = self.kinds[self.index]
                if _la == 15:
                    self.match(CSharpParser.T__14)
            self.match(CSharpParser.T__9)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SwitchArmContext(Context):
        test = None
        guard = None
        value = None

    def switchArm(self):
        localctx = CSharpParser.SwitchArmContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(157)
            if la_ == 1:
                if not self.ahead.omission():
                    self.refuse()
                self.match(CSharpParser.T__37)
            elif la_ == 2:
                localctx.test = self.pattern()
                la_ = self.predict(156)
                if la_ == 1:
                    self.when()
                    localctx.guard = self.armGuard()
                self.match(CSharpParser.T__54)
                localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class UnaryContext(Context):
        target = None
        operand = None
        name = None
        aliased = None
        generics = None
        literal = None
        head = None
        prefix = None

        def __init__(self):
            self.suffixes = []

    def unary(self):
        localctx = CSharpParser.UnaryContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(163)
            if la_ == 1:
                if not self.ahead.cast():
                    self.refuse()
                self.match(CSharpParser.T__40)
                localctx.target = self.typeSyntax()
                self.match(CSharpParser.T__41)
                localctx.operand = self.unary()
            elif la_ == 2:
                token = self.kinds[self.index]
                if token in [137]:
                    localctx.name = self.match(CSharpParser.IDENTIFIER)
                    la_ = self.predict(158)
                    if la_ == 1:
                        self.match(CSharpParser.T__80)
                        localctx.aliased = self.match(CSharpParser.IDENTIFIER)
                    la_ = self.predict(159)
                    if la_ == 1:
                        if not self.ahead.type_arguments():
                            self.refuse()
                        localctx.generics = self.typeArgumentList()
                elif token in [138]:
                    localctx.literal = self.match(CSharpParser.LITERAL)
                elif token in [2, 11, 28, 30, 34, 38, 40, 41, 43, 44, 49, 53, 54, 62, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 94, 99, 132, 133, 134, 135, 136, 140, 141]:
                    localctx.head = self.primary()
                else:
                    self.refuse()
                _alt = self.predict(161)
                while _alt != 2:
                    if _alt == 1:
                        localctx._suffix = self.suffix()
                        localctx.suffixes.append(localctx._suffix)
                    _alt = self.predict(161)
            elif la_ == 3:
                localctx.prefix = self.index
                _la = self.kinds[self.index]
                if not (_la & ~63 == 0 and 1 << _la & 7916483719987200 != 0 or (_la - 64 & ~63 == 0 and 1 << _la - 64 & 11262297603571713 != 0)):
                    localctx.prefix = self.refuse()
                else:
                    self.consume()
                localctx.operand = self.unary()
            elif la_ == 4:
                localctx.prefix = self.match(CSharpParser.T__100)
                la_ = self.predict(162)
                if la_ == 1:
                    localctx.operand = self.unary()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SuffixContext(Context):
        name = None
        generics = None
        arguments = None
        indexes = None

    def suffix(self):
        localctx = CSharpParser.SuffixContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(165)
            if la_ == 1:
                _la = self.kinds[self.index]
                if not (_la == 8 or _la == 131):
                    self.refuse()
                else:
                    self.consume()
                localctx.name = self.match(CSharpParser.IDENTIFIER)
                la_ = self.predict(164)
                if la_ == 1:
                    if not self.ahead.type_arguments():
                        self.refuse()
                    localctx.generics = self.typeArgumentList()
            elif la_ == 2:
                localctx.arguments = self.argumentList()
            elif la_ == 3:
                localctx.indexes = self.indexList()
            elif la_ == 4:
                self.match(CSharpParser.T__50)
            elif la_ == 5:
                self.match(CSharpParser.T__51)
            elif la_ == 6:
                self.match(CSharpParser.T__49)
            elif la_ == 7:
                if not self.ahead.then('.'):
                    self.refuse()
                self.match(CSharpParser.T__37)
            elif la_ == 8:
                if not self.ahead.conditional_access():
                    self.refuse()
                self.match(CSharpParser.T__62)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PrimaryContext(Context):
        pass

    def primary(self):
        localctx = CSharpParser.PrimaryContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [41]:
                self.parenthesized()
            elif token in [38, 43, 44, 53, 54, 132]:
                self.keywordValue()
            elif token in [65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80]:
                self.predefinedType()
            elif token in [28, 135]:
                self.creation()
            elif token in [141]:
                self.interpolatedString()
            elif token in [11]:
                self.collection()
            elif token in [133, 134]:
                self.typeOperator()
            elif token in [62]:
                self.defaultValue()
            elif token in [49, 99]:
                self.checkedExpression()
            elif token in [2, 30, 40]:
                self.anonymousMethod()
            elif token in [140]:
                self.deconstruction()
            elif token in [136]:
                self.query()
            elif token in [34, 94]:
                self.throwOrRef()
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class KeywordValueContext(Context):
        pass

    def keywordValue(self):
        localctx = CSharpParser.KeywordValueContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la & ~63 == 0 and 1 << _la & 27048260921196544 != 0 or _la == 132):
                self.refuse()
            else:
                self.consume()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ParenthesizedContext(Context):

        def __init__(self):
            self.items = []

    def parenthesized(self):
        localctx = CSharpParser.ParenthesizedContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__40)
            localctx._argument = self.argument()
            localctx.items.append(localctx._argument)
            _la = self.kinds[self.index]
            while _la == 15:
                self.match(CSharpParser.T__14)
                localctx._argument = self.argument()
                localctx.items.append(localctx._argument)
                _la = self.kinds[self.index]
            self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ArgumentListContext(Context):

        def __init__(self):
            self.items = []

    def argumentList(self):
        localctx = CSharpParser.ArgumentListContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__40)
            la_ = self.predict(169)
            if la_ == 1:
                localctx._argument = self.argument()
                localctx.items.append(localctx._argument)
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    localctx._argument = self.argument()
                    localctx.items.append(localctx._argument)
                    _la = self.kinds[self.index]
            self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class IndexListContext(Context):

        def __init__(self):
            self.items = []

    def indexList(self):
        localctx = CSharpParser.IndexListContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__10)
            localctx._argument = self.argument()
            localctx.items.append(localctx._argument)
            _la = self.kinds[self.index]
            while _la == 15:
                self.match(CSharpParser.T__14)
                localctx._argument = self.argument()
                localctx.items.append(localctx._argument)
                _la = self.kinds[self.index]
            self.match(CSharpParser.T__15)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ArgumentContext(Context):
        name = None
        passing = None

    def argument(self):
        localctx = CSharpParser.ArgumentContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(171)
            if la_ == 1:
                if not self.ahead.then(':'):
                    self.refuse()
                localctx.name = self.match(CSharpParser.IDENTIFIER)
                self.match(CSharpParser.T__13)
            la_ = self.predict(172)
            if la_ == 1:
                localctx.passing = self.index
                _la = self.kinds[self.index]
                if not (_la & ~63 == 0 and 1 << _la & 216172799293652992 != 0):
                    localctx.passing = self.refuse()
                else:
                    self.consume()
            la_ = self.predict(173)
            if la_ == 1:
                if not self.ahead.declared_argument():
                    self.refuse()
                self.declarationExpression()
            elif la_ == 2:
                self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DeclarationExpressionContext(Context):
        declared = None
        name = None

    def declarationExpression(self):
        localctx = CSharpParser.DeclarationExpressionContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if _la == 59:
                self.match(CSharpParser.T__58)
            localctx.declared = self.typeSyntax()
            localctx.name = self.designation()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DeconstructionContext(Context):
        name = None

    def deconstruction(self):
        localctx = CSharpParser.DeconstructionContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.DECONSTRUCTING_VAR)
            localctx.name = self.designation()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DesignationContext(Context):

        def __init__(self):
            self.items = []

    def designation(self):
        localctx = CSharpParser.DesignationContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [137]:
                self.match(CSharpParser.IDENTIFIER)
            elif token in [41]:
                self.match(CSharpParser.T__40)
                _la = self.kinds[self.index]
                if _la == 41 or _la == 137:
                    localctx._designation = self.designation()
                    localctx.items.append(localctx._designation)
                    _la = self.kinds[self.index]
                    while _la == 15:
                        self.match(CSharpParser.T__14)
                        localctx._designation = self.designation()
                        localctx.items.append(localctx._designation)
                        _la = self.kinds[self.index]
                self.match(CSharpParser.T__41)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class TypeOperatorContext(Context):
        operand = None

    def typeOperator(self):
        localctx = CSharpParser.TypeOperatorContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 133 or _la == 134):
                self.refuse()
            else:
                self.consume()
            self.match(CSharpParser.T__40)
            localctx.operand = self.typeSyntax()
            self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class DefaultValueContext(Context):
        operand = None

    def defaultValue(self):
        localctx = CSharpParser.DefaultValueContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__61)
            la_ = self.predict(178)
            if la_ == 1:
                self.match(CSharpParser.T__40)
                localctx.operand = self.typeSyntax()
                self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class CheckedExpressionContext(Context):
        value = None

    def checkedExpression(self):
        localctx = CSharpParser.CheckedExpressionContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 49 or _la == 99):
                self.refuse()
            else:
                self.consume()
            self.match(CSharpParser.T__40)
            localctx.value = self.expression()
            self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ThrowOrRefContext(Context):
        value = None

    def throwOrRef(self):
        localctx = CSharpParser.ThrowOrRefContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 34 or _la == 94):
                self.refuse()
            else:
                self.consume()
            localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class InterpolatedStringContext(Context):

        def __init__(self):
            self.items = []

    def interpolatedString(self):
        localctx = CSharpParser.InterpolatedStringContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.STRING_START)
            _la = self.kinds[self.index]
            while _la == 142 or _la == 144:
                localctx._stringPart = self.stringPart()
                localctx.items.append(localctx._stringPart)
                _la = self.kinds[self.index]
            self.match(CSharpParser.STRING_END)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class StringPartContext(Context):
        value = None
        alignment = None
        specifier = None

    def stringPart(self):
        localctx = CSharpParser.StringPartContext()
        self.enterRule(localctx)
        try:
            token = self.kinds[self.index]
            if token in [142]:
                self.match(CSharpParser.STRING_TEXT)
            elif token in [144]:
                self.match(CSharpParser.HOLE_START)
                localctx.value = self.expression()
                _la = self.kinds[self.index]
                if _la == 15:
                    self.match(CSharpParser.T__14)
                    localctx.alignment = self.expression()
                _la = self.kinds[self.index]
                if _la == 145:
                    localctx.specifier = self.match(CSharpParser.HOLE_FORMAT)
                self.match(CSharpParser.HOLE_END)
            else:
                self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class CreationContext(Context):
        arguments = None
        contents = None
        rank = None
        created = None

        def __init__(self):
            self.sizes = []
            self.ranks = []

    def creation(self):
        localctx = CSharpParser.CreationContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 28 or _la == 135):
                self.refuse()
            else:
                self.consume()
            la_ = self.predict(189)
            if la_ == 1:
                if not self.ahead.target_typed():
                    self.refuse()
                localctx.arguments = self.argumentList()
                la_ = self.predict(183)
                if la_ == 1:
                    localctx.contents = self.initializer()
            elif la_ == 2:
                localctx.rank = self.typeSuffix()
                localctx.contents = self.initializer()
            elif la_ == 3:
                localctx.contents = self.initializer()
            elif la_ == 4:
                localctx.created = self.typeSyntax()
                token = self.kinds[self.index]
                if token in [41]:
                    localctx.arguments = self.argumentList()
                    la_ = self.predict(184)
                    if la_ == 1:
                        localctx.contents = self.initializer()
                elif token in [11]:
                    self.match(CSharpParser.T__10)
                    localctx._expression = self.expression()
                    localctx.sizes.append(localctx._expression)
                    _la = self.kinds[self.index]
                    while _la == 15:
                        self.match(CSharpParser.T__14)
                        localctx._expression = self.expression()
                        localctx.sizes.append(localctx._expression)
                        _la = self.kinds[self.index]
                    self.match(CSharpParser.T__15)
                    _alt = self.predict(186)
                    while _alt != 2:
                        if _alt == 1:
                            if not self.ahead.at('['):
                                self.refuse()
                            localctx._typeSuffix = self.typeSuffix()
                            localctx.ranks.append(localctx._typeSuffix)
                        _alt = self.predict(186)
                    la_ = self.predict(187)
                    if la_ == 1:
                        localctx.contents = self.initializer()
                elif token in [9]:
                    localctx.contents = self.initializer()
                else:
                    self.refuse()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class InitializerContext(Context):

        def __init__(self):
            self.items = []

    def initializer(self):
        localctx = CSharpParser.InitializerContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__8)
            la_ = self.predict(193)
            if la_ == 1:
                localctx._element = self.element()
                localctx.items.append(localctx._element)
                _alt = self.predict(191)
                while _alt != 2:
                    if _alt == 1:
                        la_ = self.predict(190)
                        if la_ == 1:
                            if not self.ahead.another():
                                self.refuse()
                            self.match(CSharpParser.T__14)
                        elif la_ == 2:
                            if not self.ahead.beside_omission():
                                self.refuse()
                        localctx._element = self.element()
                        localctx.items.append(localctx._element)
                    _alt = self.predict(191)
                _la = self.kinds[self.index]
                if _la == 15:
                    self.match(CSharpParser.T__14)
            self.match(CSharpParser.T__9)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ElementContext(Context):
        name = None
        value = None
        index = None

    def element(self):
        localctx = CSharpParser.ElementContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(194)
            if la_ == 1:
                if not self.ahead.then('='):
                    self.refuse()
                localctx.name = self.match(CSharpParser.IDENTIFIER)
                self.match(CSharpParser.T__3)
                localctx.value = self.variableInitializer()
            elif la_ == 2:
                if not self.ahead.index_initializer():
                    self.refuse()
                localctx.index = self.indexList()
                self.match(CSharpParser.T__3)
                localctx.value = self.variableInitializer()
            elif la_ == 3:
                self.initializer()
            elif la_ == 4:
                self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class CollectionContext(Context):

        def __init__(self):
            self.items = []

    def collection(self):
        localctx = CSharpParser.CollectionContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__10)
            la_ = self.predict(197)
            if la_ == 1:
                localctx._collectionElement = self.collectionElement()
                localctx.items.append(localctx._collectionElement)
                _alt = self.predict(195)
                while _alt != 2:
                    if _alt == 1:
                        if not self.ahead.another():
                            self.refuse()
                        self.match(CSharpParser.T__14)
                        localctx._collectionElement = self.collectionElement()
                        localctx.items.append(localctx._collectionElement)
                    _alt = self.predict(195)
                _la = self.kinds[self.index]
                if _la == 15:
                    self.match(CSharpParser.T__14)
            self.match(CSharpParser.T__15)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class CollectionElementContext(Context):
        spread = None
        value = None

    def collectionElement(self):
        localctx = CSharpParser.CollectionElementContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(198)
            if la_ == 1:
                localctx.spread = self.match(CSharpParser.T__100)
            localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class LambdaExpressionContext(Context):
        s30 = None
        s2 = None
        name = None
        result = None

        def __init__(self):
            self.modifiers = []
            self.items = []

    def lambdaExpression(self):
        localctx = CSharpParser.LambdaExpressionContext()
        self.enterRule(localctx)
        try:
            _alt = self.predict(199)
            while _alt != 2:
                if _alt == 1:
                    self.attributeSection()
                _alt = self.predict(199)
            _alt = self.predict(200)
            while _alt != 2:
                if _alt == 1:
                    localctx._tset3754 = self.index
                    _la = self.kinds[self.index]
                    if not (_la == 2 or _la == 30):
                        localctx._tset3754 = self.refuse()
                    else:
                        self.consume()
                    localctx.modifiers.append(localctx._tset3754)
                _alt = self.predict(200)
            la_ = self.predict(204)
            if la_ == 1:
                if not self.ahead.then('=>'):
                    self.refuse()
                localctx.name = self.match(CSharpParser.IDENTIFIER)
            elif la_ == 2:
                la_ = self.predict(201)
                if la_ == 1:
                    if not self.ahead.lambda_result():
                        self.refuse()
                    localctx.result = self.typeSyntax()
                self.match(CSharpParser.T__40)
                la_ = self.predict(203)
                if la_ == 1:
                    localctx._lambdaParameter = self.lambdaParameter()
                    localctx.items.append(localctx._lambdaParameter)
                    _la = self.kinds[self.index]
                    while _la == 15:
                        self.match(CSharpParser.T__14)
                        localctx._lambdaParameter = self.lambdaParameter()
                        localctx.items.append(localctx._lambdaParameter)
                        _la = self.kinds[self.index]
                self.match(CSharpParser.T__41)
            self.match(CSharpParser.T__54)
            la_ = self.predict(205)
            if la_ == 1:
                self.block()
            elif la_ == 2:
                self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class LambdaParameterContext(Context):
        declared = None
        name = None
        value = None

        def __init__(self):
            self.attributes = []
            self.modifiers = []

    def lambdaParameter(self):
        localctx = CSharpParser.LambdaParameterContext()
        self.enterRule(localctx)
        try:
            _alt = self.predict(206)
            while _alt != 2:
                if _alt == 1:
                    localctx._attributeSection = self.attributeSection()
                    localctx.attributes.append(localctx._attributeSection)
                _alt = self.predict(206)
            _alt = self.predict(207)
            while _alt != 2:
                if _alt == 1:
                    localctx._parameterModifier = self.parameterModifier()
                    localctx.modifiers.append(localctx._parameterModifier)
                _alt = self.predict(207)
            la_ = self.predict(208)
            if la_ == 1:
                if not self.ahead.typed_name():
                    self.refuse()
                localctx.declared = self.typeSyntax()
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            _la = self.kinds[self.index]
            if _la == 4:
                self.match(CSharpParser.T__3)
                localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class AnonymousMethodContext(Context):
        s30 = None
        s2 = None
        parameters = None
        body = None

        def __init__(self):
            self.modifiers = []

    def anonymousMethod(self):
        localctx = CSharpParser.AnonymousMethodContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            while _la == 2 or _la == 30:
                localctx._tset3860 = self.index
                _la = self.kinds[self.index]
                if not (_la == 2 or _la == 30):
                    localctx._tset3860 = self.refuse()
                else:
                    self.consume()
                localctx.modifiers.append(localctx._tset3860)
                _la = self.kinds[self.index]
            self.match(CSharpParser.T__39)
            _la = self.kinds[self.index]
            if _la == 41:
                localctx.parameters = self.parameterList()
            localctx.body = self.block()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class QueryContext(Context):
        head = None

        def __init__(self):
            self.parts = []
            self.clauses = []

    def query(self):
        localctx = CSharpParser.QueryContext()
        self.enterRule(localctx)
        try:
            localctx.head = self.fromClause()
            localctx._queryBody = self.queryBody()
            localctx.parts.append(localctx._queryBody)
            _alt = self.predict(212)
            while _alt != 2:
                if _alt == 1:
                    localctx._intoClause = self.intoClause()
                    localctx.clauses.append(localctx._intoClause)
                    localctx._queryBody = self.queryBody()
                    localctx.parts.append(localctx._queryBody)
                _alt = self.predict(212)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class QueryBodyContext(Context):
        end = None

        def __init__(self):
            self.items = []

    def queryBody(self):
        localctx = CSharpParser.QueryBodyContext()
        self.enterRule(localctx)
        try:
            _alt = self.predict(213)
            while _alt != 2:
                if _alt == 1:
                    localctx._queryClause = self.queryClause()
                    localctx.items.append(localctx._queryClause)
                _alt = self.predict(213)
            localctx.end = self.queryEnd()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class QueryClauseContext(Context):
        pass

    def queryClause(self):
        localctx = CSharpParser.QueryClauseContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(214)
            if la_ == 1:
                self.fromClause()
            elif la_ == 2:
                self.letClause()
            elif la_ == 3:
                self.whereClause()
            elif la_ == 4:
                self.joinClause()
            elif la_ == 5:
                self.orderByClause()
            elif la_ == 6:
                if not self.ahead.before_query_clause():
                    self.refuse()
                self.omittedClauses()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OmittedClausesContext(Context):
        pass

    def omittedClauses(self):
        localctx = CSharpParser.OmittedClausesContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__37)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class QueryEndContext(Context):
        pass

    def queryEnd(self):
        localctx = CSharpParser.QueryEndContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(215)
            if la_ == 1:
                self.selectClause()
            elif la_ == 2:
                self.groupClause()
            elif la_ == 3:
                self.omittedEnd()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OmittedEndContext(Context):
        pass

    def omittedEnd(self):
        localctx = CSharpParser.OmittedEndContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__37)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class FromClauseContext(Context):
        declared = None
        name = None
        source = None

    def fromClause(self):
        localctx = CSharpParser.FromClauseContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__135)
            la_ = self.predict(216)
            if la_ == 1:
                if not self.ahead.typed_name():
                    self.refuse()
                localctx.declared = self.typeSyntax()
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__56)
            localctx.source = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class LetClauseContext(Context):
        name = None
        value = None

    def letClause(self):
        localctx = CSharpParser.LetClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('let'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__3)
            localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class WhereClauseContext(Context):
        value = None

    def whereClause(self):
        localctx = CSharpParser.WhereClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('where'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class JoinClauseContext(Context):
        declared = None
        name = None
        source = None
        outerKey = None
        innerKey = None
        group = None

    def joinClause(self):
        localctx = CSharpParser.JoinClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('join'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            la_ = self.predict(217)
            if la_ == 1:
                if not self.ahead.typed_name():
                    self.refuse()
                localctx.declared = self.typeSyntax()
            localctx.name = self.match(CSharpParser.IDENTIFIER)
            self.match(CSharpParser.T__56)
            localctx.source = self.expression()
            self.on()
            localctx.outerKey = self.expression()
            self.equals()
            localctx.innerKey = self.expression()
            la_ = self.predict(218)
            if la_ == 1:
                localctx.group = self.intoClause()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OrderByClauseContext(Context):

        def __init__(self):
            self.items = []

    def orderByClause(self):
        localctx = CSharpParser.OrderByClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('orderby'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            localctx._ordering = self.ordering()
            localctx.items.append(localctx._ordering)
            _alt = self.predict(219)
            while _alt != 2:
                if _alt == 1:
                    self.match(CSharpParser.T__14)
                    localctx._ordering = self.ordering()
                    localctx.items.append(localctx._ordering)
                _alt = self.predict(219)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OrderingContext(Context):
        key = None
        direction = None

    def ordering(self):
        localctx = CSharpParser.OrderingContext()
        self.enterRule(localctx)
        try:
            localctx.key = self.expression()
            la_ = self.predict(220)
            if la_ == 1:
                if not self.ahead.word('ascending', 'descending'):
                    self.refuse()
                localctx.direction = self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SelectClauseContext(Context):
        value = None

    def selectClause(self):
        localctx = CSharpParser.SelectClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('select'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            localctx.value = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class GroupClauseContext(Context):
        value = None
        key = None

    def groupClause(self):
        localctx = CSharpParser.GroupClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('group'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            localctx.value = self.expression()
            self.by()
            localctx.key = self.expression()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class IntoClauseContext(Context):
        name = None

    def intoClause(self):
        localctx = CSharpParser.IntoClauseContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('into'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
            localctx.name = self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class OnContext(Context):
        pass

    def on(self):
        localctx = CSharpParser.OnContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('on'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class EqualsContext(Context):
        pass

    def equals(self):
        localctx = CSharpParser.EqualsContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('equals'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ByContext(Context):
        pass

    def by(self):
        localctx = CSharpParser.ByContext()
        self.enterRule(localctx)
        try:
            if not self.ahead.word('by'):
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PatternContext(Context):

        def __init__(self):
            self.items = []
            self.operators = []

    def pattern(self):
        localctx = CSharpParser.PatternContext()
        self.enterRule(localctx)
        try:
            localctx._primaryPattern = self.primaryPattern()
            localctx.items.append(localctx._primaryPattern)
            _alt = self.predict(221)
            while _alt != 2:
                if _alt == 1:
                    if not self.ahead.word('and', 'or'):
                        self.refuse()
                    localctx._IDENTIFIER = self.match(CSharpParser.IDENTIFIER)
                    localctx.operators.append(localctx._IDENTIFIER)
                    localctx._primaryPattern = self.primaryPattern()
                    localctx.items.append(localctx._primaryPattern)
                _alt = self.predict(221)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PrimaryPatternContext(Context):
        pass

    def primaryPattern(self):
        localctx = CSharpParser.PrimaryPatternContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(222)
            if la_ == 1:
                if not self.ahead.not_pattern():
                    self.refuse()
                self.notPattern()
            elif la_ == 2:
                if not self.ahead.var_pattern():
                    self.refuse()
                self.varPattern()
            elif la_ == 3:
                if not self.ahead.recursive_pattern():
                    self.refuse()
                self.recursivePattern()
            elif la_ == 4:
                if not self.ahead.at('['):
                    self.refuse()
                self.listPattern()
            elif la_ == 5:
                if not self.ahead.at('..'):
                    self.refuse()
                self.slicePattern()
            elif la_ == 6:
                self.relationalPattern()
            elif la_ == 7:
                self.constant()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class NotPatternContext(Context):
        operand = None

    def notPattern(self):
        localctx = CSharpParser.NotPatternContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.IDENTIFIER)
            localctx.operand = self.primaryPattern()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class VarPatternContext(Context):
        name = None

    def varPattern(self):
        localctx = CSharpParser.VarPatternContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la == 137 or _la == 140):
                self.refuse()
            else:
                self.consume()
            localctx.name = self.designation()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class RecursivePatternContext(Context):
        tested = None
        positional = None
        properties = None
        name = None

    def recursivePattern(self):
        localctx = CSharpParser.RecursivePatternContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(223)
            if la_ == 1:
                if not self.ahead.pattern_type():
                    self.refuse()
                localctx.tested = self.testedType()
            la_ = self.predict(224)
            if la_ == 1:
                localctx.positional = self.positionalPatterns()
            la_ = self.predict(225)
            if la_ == 1:
                localctx.properties = self.propertyPatterns()
            la_ = self.predict(226)
            if la_ == 1:
                localctx.name = self.patternVariable()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PatternVariableContext(Context):
        pass

    def patternVariable(self):
        localctx = CSharpParser.PatternVariableContext()
        self.enterRule(localctx)
        try:
            if not not self.ahead.infix_word():
                self.refuse()
            self.match(CSharpParser.IDENTIFIER)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PositionalPatternsContext(Context):

        def __init__(self):
            self.items = []

    def positionalPatterns(self):
        localctx = CSharpParser.PositionalPatternsContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__40)
            la_ = self.predict(228)
            if la_ == 1:
                localctx._subpattern = self.subpattern()
                localctx.items.append(localctx._subpattern)
                _la = self.kinds[self.index]
                while _la == 15:
                    self.match(CSharpParser.T__14)
                    localctx._subpattern = self.subpattern()
                    localctx.items.append(localctx._subpattern)
                    _la = self.kinds[self.index]
            self.match(CSharpParser.T__41)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class PropertyPatternsContext(Context):

        def __init__(self):
            self.items = []

    def propertyPatterns(self):
        localctx = CSharpParser.PropertyPatternsContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__8)
            la_ = self.predict(231)
            if la_ == 1:
                localctx._subpattern = self.subpattern()
                localctx.items.append(localctx._subpattern)
                _alt = self.predict(229)
                while _alt != 2:
                    if _alt == 1:
                        if not self.ahead.another():
                            self.refuse()
                        self.match(CSharpParser.T__14)
                        localctx._subpattern = self.subpattern()
                        localctx.items.append(localctx._subpattern)
                    _alt = self.predict(229)
                _la = self.kinds[self.index]
                if _la == 15:
                    self.match(CSharpParser.T__14)
            self.match(CSharpParser.T__9)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SubpatternContext(Context):
        test = None

        def __init__(self):
            self.names = []

    def subpattern(self):
        localctx = CSharpParser.SubpatternContext()
        self.enterRule(localctx)
        try:
            la_ = self.predict(233)
            if la_ == 1:
                if not self.ahead.member_path():
                    self.refuse()
                localctx._IDENTIFIER = self.match(CSharpParser.IDENTIFIER)
                localctx.names.append(localctx._IDENTIFIER)
                _la = self.kinds[self.index]
                while _la == 8:
                    self.match(CSharpParser.T__7)
                    localctx._IDENTIFIER = self.match(CSharpParser.IDENTIFIER)
                    localctx.names.append(localctx._IDENTIFIER)
                    _la = self.kinds[self.index]
                self.match(CSharpParser.T__13)
            localctx.test = self.pattern()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ListPatternContext(Context):
        name = None

        def __init__(self):
            self.items = []

    def listPattern(self):
        localctx = CSharpParser.ListPatternContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__10)
            la_ = self.predict(236)
            if la_ == 1:
                localctx._pattern = self.pattern()
                localctx.items.append(localctx._pattern)
                _alt = self.predict(234)
                while _alt != 2:
                    if _alt == 1:
                        if not self.ahead.another():
                            self.refuse()
                        self.match(CSharpParser.T__14)
                        localctx._pattern = self.pattern()
                        localctx.items.append(localctx._pattern)
                    _alt = self.predict(234)
                _la = self.kinds[self.index]
                if _la == 15:
                    self.match(CSharpParser.T__14)
            self.match(CSharpParser.T__15)
            la_ = self.predict(237)
            if la_ == 1:
                localctx.name = self.patternVariable()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class SlicePatternContext(Context):
        test = None

    def slicePattern(self):
        localctx = CSharpParser.SlicePatternContext()
        self.enterRule(localctx)
        try:
            self.match(CSharpParser.T__100)
            la_ = self.predict(238)
            if la_ == 1:
                localctx.test = self.pattern()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class RelationalPatternContext(Context):
        value = None

    def relationalPattern(self):
        localctx = CSharpParser.RelationalPatternContext()
        self.enterRule(localctx)
        try:
            _la = self.kinds[self.index]
            if not (_la - 60 & ~63 == 0 and 1 << _la - 60 & 844424930131971 != 0):
                self.refuse()
            else:
                self.consume()
            localctx.value = self.constant()
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx

    class ConstantContext(Context):
        first = None

        def __init__(self):
            self.operations = []

    def constant(self):
        localctx = CSharpParser.ConstantContext()
        self.enterRule(localctx)
        try:
            localctx.first = self.unary()
            _alt = self.predict(239)
            while _alt != 2:
                if _alt == 1:
                    if not self.ahead.constant_operator():
                        self.refuse()
                    localctx._operation = self.operation()
                    localctx.operations.append(localctx._operation)
                _alt = self.predict(239)
        except RecognitionException:
            self.recovery.recover()
        finally:
            self.exitRule()
        return localctx
