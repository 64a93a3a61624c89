using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class PortugueseTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Portuguese, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Dispensar
        breadcrumbs.label=Trilha de navegação
        colorMode.label=Modo de cor
        colorMode.light=Claro
        colorMode.dark=Escuro
        colorMode.system=Sistema
        dialog.confirm=Confirmar
        dialog.cancel=Cancelar
        dialog.close=Fechar
        form.summary=Verifique o seguinte
        form.failed=Não deu certo. Tente novamente.
        form.checking=A verificação ainda está em andamento.
        form.optionsChanged=As opções mudaram. Escolha novamente.
        form.notSent=O formulário não foi enviado porque mudou enquanto a página carregava. Confira e envie novamente.
        form.noAnswer=O servidor não respondeu. Confira a conexão e tente novamente.
        form.tooLarge=O formulário tem entradas demais para ser enviado.
        form.confirmLeave=Sair desta página? Suas alterações não foram salvas.
        form.addRow=Adicionar
        form.removeRow=Remover
        form.moveRowUp=Mover para cima
        form.moveRowDown=Mover para baixo
        form.removeItem=Remover {name}
        form.conflict=O valor salvo agora é “{value}”. Salve novamente para substituí-lo.
        form.conflictEmpty=O valor salvo agora está vazio. Salve novamente para substituí-lo.
        form.conflictUnshown=O valor salvo mudou. Salve novamente para substituí-lo.
        form.rowDeleted=Outra pessoa removeu esta linha. Salve novamente para restaurá-la.
        form.recordChanged=Este registro foi alterado nesse meio-tempo, então nada foi salvo. Confira os valores e salve novamente.
        form.recordDeleted=Este registro foi excluído nesse meio-tempo, então nada foi salvo.
        form.outdated=Esta página estava desatualizada, então nada foi salvo. Confira os dados e salve novamente.
        form.notTaken=O formulário não pode aceitar “{value}”, então nada foi salvo.
        form.yes=Sim
        form.no=Não
        form.gone=Nada foi feito, porque a página mudou ou expirou.
        form.goBack=Use o botão Voltar do navegador para retornar ao formulário.
        form.signedOut=Nada foi salvo. Sua sessão pode ter expirado. Entre em outra aba e tente novamente aqui.
        form.openTab=Abrir uma nova aba
        combobox.search=Pesquisar
        combobox.other=Outro
        combobox.suggestions=Sugestões
        combobox.searching=Pesquisando…
        combobox.empty=Nenhum resultado
        combobox.failed=A pesquisa falhou.
        combobox.more=Digite para reduzir a lista.
        navigation.submenu=Submenu {label}
        pagination.label=Páginas
        pagination.previous=Página anterior
        pagination.next=Próxima página
        pagination.pageSize=Linhas por página
        pagination.range={first}–{last} de {total}
        palette.label=Paleta de cores
        palette.red=Vermelho
        palette.orange=Laranja
        palette.amber=Âmbar
        palette.yellow=Amarelo
        palette.lime=Lima
        palette.green=Verde
        palette.emerald=Esmeralda
        palette.teal=Verde-azulado
        palette.cyan=Ciano
        palette.sky=Celeste
        palette.blue=Azul
        palette.indigo=Índigo
        palette.violet=Violeta
        palette.purple=Roxo
        palette.fuchsia=Fúcsia
        palette.pink=Rosa
        palette.rose=Framboesa
        palette.slate=Ardósia
        palette.gray=Cinza
        palette.zinc=Zinco
        palette.neutral=Neutro
        palette.stone=Pedra
        placeholder.loading=Carregando
        progress.label=Progresso
        stepper.label=Etapas
        stepper.completed=Concluída
        table.empty=Nenhum item
        table.failed=Não foi possível carregar os itens.
        table.retry=Tentar novamente
        table.selectAll=Selecionar tudo nesta página
        table.selectRow=Selecionar {name}
        table.selected=Selecionados: {count}
        table.details=Detalhes
        toast.region=Notificações
        toast.label=Notificação
        toast.leftOut=Notificações não exibidas: {count}
        toast.close=Fechar
        """u8;
}
