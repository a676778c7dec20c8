function status = close(varargin)
% Close figures.
%
% close                the current one
% close(f)             by handle or number
% close(name)          by name
% close all            add hidden to close hidden ones too
% close(..., 'force')  without calling a figure's CloseRequestFcn
%
% Example:
%     figure, figure
%     close all
is_word = @(word) cellfun(@(given) is_text_scalar(given) && strcmpi(given, word), varargin);
[is_forced, with_hidden] = deal(any(is_word('force')), any(is_word('hidden')));
named = varargin(~(is_word('all') | is_word('force') | is_word('hidden')));
if any(is_word('all')) && (is_forced || with_hidden)
    figures = findall(0, '-depth', 1, 'Type', 'figure');
elseif any(is_word('all'))
    figures = get(0, 'Children');
elseif isempty(named)
    figures = get(0, 'CurrentFigure');
else
    figures = cellfun(@named_figures, named, 'UniformOutput', false);
    figures = vertcat(figures{:});
end
for k = numel(figures):-1:1
    request = get(figures(k), 'CloseRequestFcn');
    if is_forced || ~isa(request, 'function_handle')
        delete(figures(k));
    else
        request(figures(k), []);
    end
end
if nargout > 0
    status = double(~any(isgraphics(figures)));
end
end

function figures = named_figures(given)
if is_text_scalar(given) && isnan(str2double(given))
    figures = findobj(0, '-depth', 1, 'Name', given);
    if isempty(figures)
        error('MATLAB:close:WindowNotFound', 'There is no figure named ''%s''.', given);
    end
    return
elseif is_text_scalar(given)
    given = str2double(given);
end
if ~all(isgraphics(given(:), 'figure'))
    error('MATLAB:close:InvalidFigureHandle', 'There is no such figure.');
end
figures = handle(given(:));
end
