function showgraphics(h)
% What disp prints for graphics handles.
if ~isscalar(h)
    fprintf('  %s graphics array\n', strjoin(string(size(h)), char(215)));
    names = arrayfun(@short_name, h(:, :)', 'UniformOutput', false);
    if ~isempty(h)
        fprintf(['\n', repmat('    %s', 1, size(h, 2))], names{:});
        fprintf('\n');
    end
    fprintf('\n');
elseif ~isgraphics(h)
    fprintf('  handle to deleted %s\n\n', short_name(h));
else
    fprintf('  %s with properties:\n\n', short_name(h));
    shown = struct();
    for name = {'Number', 'Name', 'String', 'XLim', 'YLim', 'Color', 'FaceColor', 'LineStyle', 'LineWidth', ...
            'Marker', 'XData', 'YData', 'CData', 'Position', 'Units'}
        if isfield(get(h), name{1})
            shown.(name{1}) = get(h, name{1});
        end
    end
    disp(shown);
end
end

function name = short_name(h)
name = regexprep(class(h), '.*\.', '');
end
